// The project is the README's two snippets and nothing else.
def readme = new File(checkout, 'README.md').getText('UTF-8')
def snippet = { language -> (readme =~ /(?s)```$language\n(.*?)```/)[0][1] }

def pom = new File(basedir, 'pom.xml')
pom.text = pom.text.replace('<!-- README -->', snippet('xml'))

def source = new File(basedir, 'src/main/java/Main.java')
source.parentFile.mkdirs()
source.text = snippet('java')
return true
