<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<!DOCTYPE preferences SYSTEM "http://java.sun.com/dtd/preferences.dtd">
<preferences EXTERNAL_XML_VERSION="1.0">
  <root type="user">
    <map/>
    <node name="heed-kept">
      <map/>
      <node name="app">
        <map>
          <entry key="a0" value="ewogICJ0aGVtZSI6ICJEQVJLIiwKICAiZm9udFNpemUiOiAxNCwKICAidG9kb3MiOiBbCiAgICB7CiAgICAgICJpZCI6IDIsCiAgICAgICJ0aXRsZSI6ICJjYWbDqSBcImF1XCIgbGFpdCIsCiAgICAgICJkb25lIjogdHJ1ZQogICAgfSwKICAgIHsKICAgICAgImlkIjogMSwKICAgICAgInRpdGxlIjogIm1pbGsiLAogICAgICAiZG9uZSI6IGZhbHNlCiAgICB9CiAgXSwKICAic2hhcGVzIjogWwogICAgewogICAgICAiQHR5cGUiOiAiQ2lyY2xlIiwKICAgICAgImlkIjogMSwKICAgICAgInJhZGl1cyI6IDAuNQogICAgfSwKICAgIHsKICAgICAgIkB0eXBlIjogIlNxdWFyZSIsCiAgICAgICJpZCI6IDIsCiAgICAgICJzaWRlIjogIk5hTiIKICAgIH0KICBdLAogICJjYXJ0IjogewogICAgInRlYSI6IDIKICB9LAogICJ0YWdzIjogWwogICAgImhvbWUiCiAgXSwKICAicGlubmVkIjogewogICAgImlkIjogMywKICAgICJ0aXRsZSI6ICJlZ2dzIiwKICAgICJkb25lIjogZmFsc2UKICB9LAogICJub3RlIjogbnVsbCwKICAibGVhdmVzIjogewogICAgInV1aWQiOiAiMDAwMDAwMDAtMDAwMC0wMDAxLTAwMDAtMDAwMDAwMDAwMDAyIiwKICAgICJhdCI6ICIyMDI2LTAxLTAyVDAzOjA0OjA1LjEyMzQ1Njc4OVoiLAogICAgImRheSI6ICIyMDI2LTAxLTAyIiwKICAgICJwcmljZSI6IDEuNTAsCiAgICAibWFyayI6ICLigqwiLAogICAgInJhdGlvIjogMC4xLAogICAgImJpZyI6IDkyMjMzNzIwMzY4NTQ3NzU4MDcKICB9Cn0K"/>
          <entry key="current" value="a 1 {&quot;format&quot;: 1, &quot;version&quot;: 1}"/>
        </map>
      </node>
    </node>
  </root>
</preferences>
