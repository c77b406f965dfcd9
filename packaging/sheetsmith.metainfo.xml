<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>sheetsmith</id>
  <name>Sheetsmith</name>
  <summary>Edit tabletop game data</summary>
  <summary xml:lang="de">Daten von Rollenspielen bearbeiten</summary>
  <summary xml:lang="es">Edita datos de juegos de rol</summary>
  <summary xml:lang="fr">Modifier des données de jeux de rôle</summary>
  <description>
    <p>
      Sheetsmith builds forms from DataModel schemas as Foundry VTT defines them, keeps a world in one file, and exchanges
      that world with Foundry. Every edit is saved at once and can be undone, also after a restart.
    </p>
    <ul>
      <li>Game masters edit actors and items in the systems and packs that they already own</li>
      <li>Designers describe their data, and get forms, validation and derived values from that</li>
      <li>Translators see a game's names and labels in all its languages side by side</li>
    </ul>
  </description>
  <launchable type="desktop-id">sheetsmith.desktop</launchable>
  <provides>
    <binary>sheetsmith</binary>
    <mediatype>application/x-sheetsmith-world</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
