def runtime = new File(localRepositoryPath, "dev/heed/heed-runtime/$heedVersion/heed-runtime-${heedVersion}.jar")
def modulePath = [runtime.path, 'model/target/classes', 'app/target/classes'].join(File.pathSeparator)
def java = new File(System.getProperty('java.home'), 'bin/java').path

def process = new ProcessBuilder(java, '-p', modulePath, '-m', 'shop.app/shop.app.Cart')
    .directory(basedir).redirectErrorStream(true).start()

assert process.inputStream.text.readLines() == ['[SET lines[tea].count: 1 -> 2]']
assert process.waitFor() == 0
return true
