import java.lang.module.ModuleFinder

def persist = ['heed-runtime', 'heed-persist', 'jackson-annotations', 'jackson-core', 'jackson-databind']
def brings = [
  'heed-persist' : persist,
  'heed-sqlite'  : persist + ['heed-sqlite', 'sqlite-jdbc'],
  'heed-sync'    : persist + ['heed-sync'],
  'heed-postgres': persist + ['heed-sync', 'heed-postgres', 'postgresql', 'checker-qual'],
  'heed-supabase': persist + ['heed-sync', 'heed-supabase'],
  'heed-tables'  : ['heed-runtime', 'heed-tables'],
  'heed-javafx'  : ['heed-runtime', 'heed-javafx'],
]
assert basedir.list().findAll { it.startsWith('heed-') }.sort() == brings.keySet().sort()

brings.each { name, expected ->
  def jars = new File(basedir, "$name/path.txt").text.split(File.pathSeparator).collect { new File(it) }
  assert jars.collect { it.parentFile.parentFile.name }.sort() == expected.toSorted()

  def module = name.replace('heed-', 'dev.heed.')
  def finder = ModuleFinder.of(*jars*.toPath())
  assert !finder.find(module).get().descriptor().automatic
  // JavaFX is the user's to provide. All the others must resolve with what they bring.
  if (name != 'heed-javafx') {
    java.lang.module.Configuration.empty().resolve(finder, ModuleFinder.ofSystem(), [module])
  }
}
return true
