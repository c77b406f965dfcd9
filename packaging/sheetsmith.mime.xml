<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-sheetsmith-world">
    <comment>Sheetsmith world</comment>
    <comment xml:lang="de">Sheetsmith-Welt</comment>
    <comment xml:lang="es">Mundo de Sheetsmith</comment>
    <comment xml:lang="fr">Monde Sheetsmith</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="sheetsmith"/>
    <glob pattern="*.sheetsmith"/>
    <!-- SQLite's application id, from model/store/format.h. The priority is above that of SQLite's own type. -->
    <magic priority="60">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="big32" offset="68" value="0x5368736D"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
