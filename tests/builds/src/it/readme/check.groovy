def jar = { name -> new File(localRepositoryPath, "dev/heed/$name/$heedVersion/$name-${heedVersion}.jar").path }
def run = { tool, List arguments ->
  def command = ([new File(System.getProperty('java.home'), "bin/$tool").path] + arguments)*.toString()
  def process = new ProcessBuilder(command).directory(basedir).redirectErrorStream(true).start()
  def output = process.inputStream.text
  assert process.waitFor() == 0 : output
  output.readLines()
}
def runMain = { classes ->
  run('java', ['--limit-modules', 'java.base', '-cp', classes + File.pathSeparator + jar('heed-runtime'), 'Main'])
}

def promised = (new File(basedir, 'src/main/java/Main.java').text =~ /prints: (.*)/).collect { it[1] }
assert promised.size() == 2

assert runMain('target/classes') == promised

assert run('javac', ['--processor-path', jar('heed-processor'), '-cp', jar('heed-runtime'),
                     '-d', 'by-javac', 'src/main/java/Main.java']) == []
assert runMain('by-javac') == promised

def module = new File(basedir, 'module')
new File(module, 'example').mkdirs()
new File(module, 'module-info.java').text = 'module example { requires dev.heed; }'
new File(module, 'example/Main.java').text = 'package example;\n' + new File(basedir, 'src/main/java/Main.java').text
assert run('javac', ['--processor-path', jar('heed-processor'), '-p', jar('heed-runtime'),
                     '-d', 'as-module', 'module/module-info.java', 'module/example/Main.java']) == []
assert run('java', ['-p', 'as-module' + File.pathSeparator + jar('heed-runtime'), '-m', 'example/example.Main']) == promised

// Another processor's JavaPoet must meet no class of ours, nor one that our pom brings.
def processor = new java.util.zip.ZipFile(jar('heed-processor'))
def entries = processor.entries()*.name
assert entries.findAll { it.endsWith('.class') && !it.startsWith('dev/heed/processor/') } == []
assert 'META-INF/gradle/incremental.annotation.processors' in entries
assert !new File(jar('heed-processor').replaceAll(/jar$/, 'pom')).text.contains('<artifactId>javapoet')
processor.close()

assert new File(jar('heed-runtime')).length() < 250_000
return true
