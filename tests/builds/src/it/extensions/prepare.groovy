// One module for each extension, which depends on that alone.
def names = new File(checkout, 'extensions').list().findAll { it != 'heed-bom' }
names.each { name ->
  new File(basedir, name).mkdir()
  new File(basedir, "$name/pom.xml").text = """
    <project>
      <modelVersion>4.0.0</modelVersion>
      <parent><groupId>example</groupId><artifactId>extensions</artifactId><version>1</version></parent>
      <artifactId>uses-$name</artifactId>
      <dependencies>
        <dependency><groupId>dev.heed</groupId><artifactId>$name</artifactId></dependency>
      </dependencies>
    </project>""".trim()
}
def pom = new File(basedir, 'pom.xml')
pom.text = pom.text.replace('<!-- MODULES -->', names.collect { "<module>$it</module>" }.join())
return true
