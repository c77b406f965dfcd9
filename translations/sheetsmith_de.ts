<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Access</name>
    <message>
        <source>Only a game master may do this, and nobody is logged in.</source>
        <translation>Das darf nur die Spielleitung, und niemand ist angemeldet.</translation>
    </message>
    <message>
        <source>Only a game master may do this.</source>
        <translation>Das darf nur die Spielleitung.</translation>
    </message>
    <message>
        <source>Only its owner or a game master may change it.</source>
        <translation>Nur sein Besitzer oder die Spielleitung darf es ändern.</translation>
    </message>
    <message>
        <source>It has fields that you may not change, so you may not delete it.</source>
        <translation>Es hat Felder, die Sie nicht ändern dürfen, daher dürfen Sie es nicht löschen.</translation>
    </message>
    <message>
        <source>You may not change this field, so that part of the change was left out.</source>
        <translation>Sie dürfen dieses Feld nicht ändern, daher wurde dieser Teil der Änderung ausgelassen.</translation>
    </message>
    <message>
        <source>This text has secrets that you cannot see, so it was left as it is.</source>
        <translation>Dieser Text enthält Geheimnisse, die Sie nicht sehen können, daher blieb er unverändert.</translation>
    </message>
    <message>
        <source>This list has entries that you cannot see, so it was left as it is.</source>
        <translation>Diese Liste hat Einträge, die Sie nicht sehen können, daher blieb sie unverändert.</translation>
    </message>
    <message>
        <source>This holds something that you may not change, so it was kept.</source>
        <translation>Dies enthält etwas, das Sie nicht ändern dürfen, daher blieb es erhalten.</translation>
    </message>
</context>
<context>
    <name>Actions</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;New World…</source>
        <translation>&amp;Neue Welt…</translation>
    </message>
    <message>
        <source>&amp;Open World…</source>
        <translation>Welt ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open the &amp;Sample World</source>
        <translation>Bei&amp;spielwelt öffnen</translation>
    </message>
    <message>
        <source>&amp;Close World</source>
        <translation>Welt s&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>&amp;Packages…</source>
        <translation>&amp;Pakete…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Search Everything</source>
        <translation>Alles durch&amp;suchen</translation>
    </message>
    <message>
        <source>&amp;Find a Field</source>
        <translation>&amp;Feld suchen</translation>
    </message>
    <message>
        <source>&amp;Create…</source>
        <translation>&amp;Erstellen…</translation>
    </message>
    <message>
        <source>Create &amp;Folder…</source>
        <translation>&amp;Ordner erstellen…</translation>
    </message>
    <message>
        <source>&amp;Rename…</source>
        <translation>&amp;Umbenennen…</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>&amp;Move To…</source>
        <translation>&amp;Verschieben nach…</translation>
    </message>
    <message>
        <source>Copy &amp;To…</source>
        <translation>&amp;Kopieren nach…</translation>
    </message>
    <message>
        <source>Copy UU&amp;ID</source>
        <translation>UU&amp;ID kopieren</translation>
    </message>
    <message>
        <source>&amp;Export Document…</source>
        <translation>Dokument e&amp;xportieren…</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>&amp;Vorwärts</translation>
    </message>
    <message>
        <source>&amp;Next Tab</source>
        <translation>&amp;Nächster Tab</translation>
    </message>
    <message>
        <source>&amp;Previous Tab</source>
        <translation>V&amp;orheriger Tab</translation>
    </message>
    <message>
        <source>&amp;Close Tab</source>
        <translation>Tab &amp;schließen</translation>
    </message>
    <message>
        <source>Close &amp;Other Tabs</source>
        <translation>&amp;Andere Tabs schließen</translation>
    </message>
    <message>
        <source>Show in the &amp;List</source>
        <translation>In der &amp;Liste zeigen</translation>
    </message>
    <message>
        <source>Next P&amp;ane</source>
        <translation>Nächster &amp;Bereich</translation>
    </message>
    <message>
        <source>By &amp;Folder</source>
        <translation>Nach &amp;Ordner</translation>
    </message>
    <message>
        <source>By &amp;Type</source>
        <translation>Nach &amp;Typ</translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation>&amp;Probleme</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>&amp;Verlauf</translation>
    </message>
    <message>
        <source>&amp;About Sheetsmith</source>
        <translation>Über &amp;Sheetsmith</translation>
    </message>
    <message>
        <source>Export as a &amp;Module…</source>
        <translation>Als &amp;Modul exportieren…</translation>
    </message>
    <message>
        <source>Export to &amp;Foundry…</source>
        <translation>Paket für Foundr&amp;y exportieren…</translation>
    </message>
    <message>
        <source>Export &amp;JSON Schemas…</source>
        <translation>&amp;JSON-Schemas exportieren…</translation>
    </message>
    <message>
        <source>&amp;Write Back to Foundry…</source>
        <translation>Nach Foundry zu&amp;rückschreiben…</translation>
    </message>
    <message>
        <source>Schema &amp;Designer…</source>
        <translation>Schema-&amp;Designer…</translation>
    </message>
    <message>
        <source>New S&amp;ystem…</source>
        <translation>Ne&amp;ues System…</translation>
    </message>
    <message>
        <source>&amp;Types and Translations…</source>
        <translation>&amp;Typen und Übersetzungen…</translation>
    </message>
    <message>
        <source>Mi&amp;grations…</source>
        <translation>Mi&amp;grationen…</translation>
    </message>
    <message>
        <source>Change T&amp;ype…</source>
        <translation>&amp;Typ ändern…</translation>
    </message>
    <message>
        <source>Refresh from &amp;Source…</source>
        <translation>Aus &amp;Quelle aktualisieren…</translation>
    </message>
    <message>
        <source>Refresh &amp;All Copies in the World…</source>
        <translation>&amp;Alle Kopien der Welt aktualisieren…</translation>
    </message>
    <message>
        <source>Open a Sap&amp;ling Project…</source>
        <translation>Sap&amp;ling-Projekt öffnen…</translation>
    </message>
    <message>
        <source>Create Co&amp;llection…</source>
        <translation>Sa&amp;mmlung erstellen…</translation>
    </message>
    <message>
        <source>&amp;Manage Users…</source>
        <translation>Benutzer &amp;verwalten…</translation>
    </message>
    <message>
        <source>O&amp;wnership…</source>
        <translation>&amp;Besitzrechte…</translation>
    </message>
    <message>
        <source>&amp;View As</source>
        <translation>&amp;Ansehen als</translation>
    </message>
    <message>
        <source>&amp;Back to Your Own View</source>
        <translation>&amp;Zurück zur eigenen Ansicht</translation>
    </message>
    <message>
        <source>&amp;Export a Player-Safe Copy…</source>
        <translation>Kopie für Spieler &amp;exportieren…</translation>
    </message>
    <message>
        <source>Change Your &amp;Password…</source>
        <translation>Eigenes &amp;Passwort ändern…</translation>
    </message>
    <message>
        <source>&amp;Switch User…</source>
        <translation>Benutzer &amp;wechseln…</translation>
    </message>
    <message>
        <source>Log &amp;Out</source>
        <translation>Ab&amp;melden</translation>
    </message>
    <message>
        <source>Import a Spreads&amp;heet…</source>
        <translation>T&amp;abellendatei importieren…</translation>
    </message>
    <message>
        <source>Find and Re&amp;place…</source>
        <translation>Suchen und &amp;ersetzen…</translation>
    </message>
    <message>
        <source>Edit To&amp;gether</source>
        <translation>&amp;Gemeinsam bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Quick Open…</source>
        <translation>S&amp;chnell öffnen…</translation>
    </message>
    <message>
        <source>Ta&amp;ble</source>
        <translation>T&amp;abelle</translation>
    </message>
    <message>
        <source>&amp;Sheet Beside the Table</source>
        <translation>&amp;Bogen neben der Tabelle</translation>
    </message>
    <message>
        <source>Re&amp;visions…</source>
        <translation>&amp;Revisionen…</translation>
    </message>
    <message>
        <source>&amp;Trash…</source>
        <translation>&amp;Papierkorb…</translation>
    </message>
    <message>
        <source>Prune the &amp;History…</source>
        <translation>&amp;Verlauf bereinigen…</translation>
    </message>
    <message>
        <source>&amp;Backups…</source>
        <translation>Sic&amp;herungen…</translation>
    </message>
</context>
<context>
    <name>ActorEffects</name>
    <message>
        <source>The change is skipped: %1</source>
        <translation>Die Änderung wird übersprungen: %1</translation>
    </message>
</context>
<context>
    <name>ApplyDraftDialog</name>
    <message>
        <source>Apply the Draft</source>
        <translation>Entwurf anwenden</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>No stored value has to move, so this needs no migration.</source>
        <translation>Kein gespeicherter Wert muss verschoben werden, daher ist keine Migration nötig.</translation>
    </message>
    <message>
        <source>&amp;Steps:</source>
        <translation>&amp;Schritte:</translation>
    </message>
    <message>
        <source>No document turns invalid.</source>
        <translation>Kein Dokument wird ungültig.</translation>
    </message>
    <message>
        <source>&amp;Description:</source>
        <translation>&amp;Beschreibung:</translation>
    </message>
    <message>
        <source>The package is kept in the world only.</source>
        <translation>Das Paket wird nur in der Welt gespeichert.</translation>
    </message>
    <message>
        <source>The package is written to %1</source>
        <translation>Das Paket wird nach %1 geschrieben</translation>
    </message>
    <message>
        <source>Trying the draft on the documents</source>
        <translation>Entwurf wird an den Dokumenten erprobt</translation>
    </message>
    <message>
        <source>The draft cannot be applied.</source>
        <translation>Der Entwurf lässt sich nicht anwenden.</translation>
    </message>
    <message>
        <source>Applying the draft</source>
        <translation>Entwurf wird angewendet</translation>
    </message>
    <message>
        <source>The draft was not applied, and nothing has changed.</source>
        <translation>Der Entwurf wurde nicht angewendet, und nichts hat sich geändert.</translation>
    </message>
    <message>
        <source>Applied. Documents changed: %1</source>
        <translation>Angewendet. Geänderte Dokumente: %1</translation>
    </message>
    <message>
        <source>Applied. Make documents in the main window; its File menu also exports the package to Foundry.</source>
        <translation>Angewendet. Dokumente erstellen Sie im Hauptfenster; dessen Menü „Datei“ exportiert auch das Paket für Foundry.</translation>
    </message>
</context>
<context>
    <name>CalculationDialog</name>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>&amp;In each document:</source>
        <translation>&amp;In jedem Dokument:</translation>
    </message>
    <message>
        <source>Enter or choose an entry.</source>
        <translation>Geben Sie einen Eintrag ein oder wählen Sie einen.</translation>
    </message>
    <message>
        <source>Write the number without thousands separators.</source>
        <translation>Schreiben Sie die Zahl ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>Enter a number, such as 5, or a percentage, such as 10%.</source>
        <translation>Geben Sie eine Zahl wie 5 oder einen Prozentsatz wie 10% ein.</translation>
    </message>
    <message>
        <source>Add to the set</source>
        <translation>Zur Menge hinzufügen</translation>
    </message>
    <message>
        <source>Remove from the set</source>
        <translation>Aus der Menge entfernen</translation>
    </message>
    <message>
        <source>&amp;Entry:</source>
        <translation>&amp;Eintrag:</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Addieren</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>Subtrahieren</translation>
    </message>
    <message>
        <source>Multiply by</source>
        <translation>Multiplizieren mit</translation>
    </message>
    <message>
        <source>Such as 5 or 10%</source>
        <translation>Etwa 5 oder 10%</translation>
    </message>
    <message>
        <source>To the nearest whole number</source>
        <translation>Auf die nächste ganze Zahl</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Abrunden</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Aufrunden</translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation>Nicht runden</translation>
    </message>
    <message>
        <source>&amp;Amount:</source>
        <translation>&amp;Wert:</translation>
    </message>
    <message>
        <source>&amp;Round:</source>
        <translation>&amp;Rundung:</translation>
    </message>
</context>
<context>
    <name>CellParser</name>
    <message>
        <source>%1 is neither yes nor no.</source>
        <translation>%1 ist weder ja noch nein.</translation>
    </message>
    <message>
        <source>%1 is not the JSON that this field needs, as it holds several values.</source>
        <translation>%1 ist nicht das JSON, das dieses Feld braucht, da es mehrere Werte enthält.</translation>
    </message>
    <message>
        <source>The cell is empty, but this field needs a value.</source>
        <translation>Die Zelle ist leer, aber dieses Feld braucht einen Wert.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it names the choices %2. Write one of these instead.</source>
        <translation>%1 ist mehrdeutig: Es bezeichnet die Optionen %2. Schreiben Sie stattdessen eine davon.</translation>
    </message>
</context>
<context>
    <name>ChangeKeyEditor</name>
    <message>
        <source>Type a field’s name or path</source>
        <translation>Name oder Pfad eines Felds eingeben</translation>
    </message>
    <message>
        <source>No field matches this key.</source>
        <translation>Zu diesem Schlüssel passt kein Feld.</translation>
    </message>
</context>
<context>
    <name>ChangeWords</name>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>Before derived values</source>
        <translation>Vor abgeleiteten Werten</translation>
    </message>
    <message>
        <source>After derived values</source>
        <translation>Nach abgeleiteten Werten</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Addieren</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>Subtrahieren</translation>
    </message>
    <message>
        <source>Multiply</source>
        <translation>Multiplizieren</translation>
    </message>
    <message>
        <source>Upgrade</source>
        <translation>Hochstufen</translation>
    </message>
    <message>
        <source>Downgrade</source>
        <translation>Herabstufen</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Benutzerdefiniert</translation>
    </message>
</context>
<context>
    <name>ChangesDialog</name>
    <message>
        <source>Write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Dokument</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>A backup is kept of everything that is replaced or removed.</source>
        <translation>Alles, was ersetzt oder entfernt wird, wird gesichert.</translation>
    </message>
    <message>
        <source>What was there before is kept in:</source>
        <translation>Der vorherige Stand liegt in:</translation>
    </message>
    <message>
        <source>&amp;Show the Backup</source>
        <translation>&amp;Sicherung zeigen</translation>
    </message>
    <message>
        <source>%L1 to add</source>
        <translation>%L1 hinzuzufügen</translation>
    </message>
    <message>
        <source>%L1 to change</source>
        <translation>%L1 zu ändern</translation>
    </message>
    <message>
        <source>%L1 to remove</source>
        <translation>%L1 zu entfernen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>%1 (conflict)</source>
        <translation>%1 (Konflikt)</translation>
    </message>
    <message>
        <source>World: %1</source>
        <translation>Welt: %1</translation>
    </message>
    <message>
        <source>Also changed there</source>
        <translation>Auch dort geändert</translation>
    </message>
    <message>
        <source>More notices: %L1</source>
        <translation>Weitere Meldungen: %L1</translation>
    </message>
    <message>
        <source>Changed both here and in Foundry: %L1</source>
        <translation>Hier und in Foundry geändert: %L1</translation>
    </message>
    <message>
        <source>&amp;Keep Foundry’s versions of these, and write the rest</source>
        <translation>Foundrys Fassungen &amp;behalten und den Rest schreiben</translation>
    </message>
    <message>
        <source>&amp;Overwrite them with this world’s versions</source>
        <translation>Mit den Fassungen dieser &amp;Welt überschreiben</translation>
    </message>
</context>
<context>
    <name>ChoiceEditor</name>
    <message>
        <source>%1 (not offered)</source>
        <translation>%1 (nicht in der Auswahl)</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Anderer Wert…</translation>
    </message>
    <message>
        <source>A value that is not in the list:</source>
        <translation>Ein Wert, der nicht in der Liste steht:</translation>
    </message>
</context>
<context>
    <name>CollectionDialog</name>
    <message>
        <source>New Collection</source>
        <translation>Neue Sammlung</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Erstellen</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>It starts with one empty record. The fields that you add to a record are offered in the next.</source>
        <translation>Sie beginnt mit einem leeren Datensatz. Felder, die Sie einem Datensatz hinzufügen, werden im nächsten angeboten.</translation>
    </message>
    <message>
        <source>A collection’s name is one word, such as “movies”, and none of Foundry’s kinds.</source>
        <translation>Der Name einer Sammlung ist ein einzelnes Wort wie „filme“ und keine Dokumentart von Foundry.</translation>
    </message>
    <message>
        <source>There is a collection of that name already.</source>
        <translation>Eine Sammlung dieses Namens gibt es bereits.</translation>
    </message>
</context>
<context>
    <name>CollectionEditor</name>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add Key…</source>
        <translation>Schlüssel hinzufügen…</translation>
    </message>
    <message>
        <source>Add to %1</source>
        <translation>Zu %1 hinzufügen</translation>
    </message>
    <message>
        <source>Show More (%1)</source>
        <translation>Mehr anzeigen (%1)</translation>
    </message>
</context>
<context>
    <name>CollectionImporter</name>
    <message>
        <source>A game master now has a password, so this world will ask for a login.</source>
        <translation>Eine Spielleitung hat nun ein Passwort, daher verlangt diese Welt künftig eine Anmeldung.</translation>
    </message>
    <message>
        <source>These are records, but the file is not named after a collection. Name one as the pack.</source>
        <translation>Dies sind Datensätze, aber die Datei heißt nicht wie eine Sammlung. Geben Sie eine als Kompendium an.</translation>
    </message>
    <message>
        <source>%1 is no name for a collection.</source>
        <translation>%1 ist kein gültiger Name für eine Sammlung.</translation>
    </message>
    <message>
        <source>There is no collection %1, and strict mode allows only those that have a model.</source>
        <translation>Es gibt keine Sammlung %1, und der strikte Modus erlaubt nur solche mit einem Modell.</translation>
    </message>
    <message>
        <source>The file holds no records.</source>
        <translation>Die Datei enthält keine Datensätze.</translation>
    </message>
    <message>
        <source>Expected a record, but found %1.</source>
        <translation>Erwartet wurde ein Datensatz, gefunden %1.</translation>
    </message>
    <message>
        <source>Its id is taken by line %1 of %2.</source>
        <translation>Seine ID ist schon in Zeile %1 von %2 vergeben.</translation>
    </message>
    <message>
        <source>Expected an id without dots or outer spaces, but found %1.</source>
        <translation>Erwartet wurde eine ID ohne Punkte und äußere Leerzeichen, gefunden %1.</translation>
    </message>
    <message>
        <source>Another program&apos;s hash cannot be used, so it was left out. Set a new password.</source>
        <translation>Der Hash eines anderen Programms ist nicht verwendbar und wurde ausgelassen. Legen Sie ein neues Passwort fest.</translation>
    </message>
    <message>
        <source>It has no use here, so it was left out.</source>
        <translation>Es wird hier nicht gebraucht und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The model has no such field, so it was left out.</source>
        <translation>Das Modell kennt dieses Feld nicht, daher wurde es weggelassen.</translation>
    </message>
    <message>
        <source>The file %1 is missing.</source>
        <translation>Die Datei %1 fehlt.</translation>
    </message>
    <message>
        <source>The file %1 has changed since it was exported.</source>
        <translation>Die Datei %1 hat sich seit dem Export geändert.</translation>
    </message>
    <message>
        <source>This world has its own user of this name, who was kept.</source>
        <translation>Diese Welt hat einen eigenen Benutzer dieses Namens, der erhalten bleibt.</translation>
    </message>
</context>
<context>
    <name>ColorEditor</name>
    <message>
        <source>Choose Colour</source>
        <translation>Farbe wählen</translation>
    </message>
</context>
<context>
    <name>ColumnsDialog</name>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Columns of the table</source>
        <translation>Spalten der Tabelle</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>&amp;Default Columns</source>
        <translation>&amp;Standardspalten</translation>
    </message>
</context>
<context>
    <name>Comparer</name>
    <message>
        <source>A NeDB pack has no folders, so they were left out.</source>
        <translation>Ein NeDB-Kompendium hat keine Ordner, daher wurden sie ausgelassen.</translation>
    </message>
    <message>
        <source>Not in the world, and left as they are: %1</source>
        <translation>Nicht in der Welt und unverändert belassen: %1</translation>
    </message>
    <message>
        <source>Changed only there, and left as they are: %1</source>
        <translation>Nur dort geändert und so belassen: %1</translation>
    </message>
    <message>
        <source>This is in the way, and is not a LevelDB database.</source>
        <translation>Dies ist im Weg und ist keine LevelDB-Datenbank.</translation>
    </message>
</context>
<context>
    <name>CoreFields</name>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Flags</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Sort Order</source>
        <translation>Reihenfolge</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Ownership</source>
        <translation>Besitzrechte</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Benutzerdefiniert</translation>
    </message>
    <message>
        <source>Multiply</source>
        <translation>Multiplizieren</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Addieren</translation>
    </message>
    <message>
        <source>Downgrade</source>
        <translation>Herabstufen</translation>
    </message>
    <message>
        <source>Upgrade</source>
        <translation>Hochstufen</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Disabled</source>
        <translation>Deaktiviert</translation>
    </message>
    <message>
        <source>Applies to the Owner</source>
        <translation>Wirkt auf den Besitzer</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Ursprung</translation>
    </message>
    <message>
        <source>Tint</source>
        <translation>Färbung</translation>
    </message>
    <message>
        <source>Statuses</source>
        <translation>Zustände</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Symbol</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Show Icon</source>
        <translation>Symbol anzeigen</translation>
    </message>
    <message>
        <source>Alphabetical</source>
        <translation>Alphabetisch</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuell</translation>
    </message>
    <message>
        <source>Sorting</source>
        <translation>Sortierung</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Metadata</source>
        <translation>Metadaten</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
</context>
<context>
    <name>CoreHints</name>
    <message>
        <source>Source in a Pack</source>
        <translation>Quelle im Kompendium</translation>
    </message>
    <message>
        <source>Foundry Version</source>
        <translation>Foundry-Version</translation>
    </message>
    <message>
        <source>Created in Foundry</source>
        <translation>In Foundry erstellt</translation>
    </message>
    <message>
        <source>Duplicate Of</source>
        <translation>Duplikat von</translation>
    </message>
    <message>
        <source>Exported From</source>
        <translation>Exportiert aus</translation>
    </message>
    <message>
        <source>Last Modified By</source>
        <translation>Zuletzt geändert von</translation>
    </message>
    <message>
        <source>Modified in Foundry</source>
        <translation>In Foundry geändert</translation>
    </message>
    <message>
        <source>System</source>
        <translation>System</translation>
    </message>
    <message>
        <source>System Version</source>
        <translation>Systemversion</translation>
    </message>
    <message>
        <source>Combat</source>
        <translation>Kampf</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Runden</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Start Round</source>
        <translation>Startrunde</translation>
    </message>
    <message>
        <source>Start Time</source>
        <translation>Startzeit</translation>
    </message>
    <message>
        <source>Start Turn</source>
        <translation>Startzug</translation>
    </message>
    <message>
        <source>Turns</source>
        <translation>Züge</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Linked to the Actor</source>
        <translation>Mit Akteur verknüpft</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Deckkraft</translation>
    </message>
    <message>
        <source>Append a Number</source>
        <translation>Nummer anhängen</translation>
    </message>
    <message>
        <source>Bar 1</source>
        <translation>Leiste 1</translation>
    </message>
    <message>
        <source>Bar 2</source>
        <translation>Leiste 2</translation>
    </message>
    <message>
        <source>Detection Modes</source>
        <translation>Erkennungsmodi</translation>
    </message>
    <message>
        <source>Show the Bars</source>
        <translation>Leisten anzeigen</translation>
    </message>
    <message>
        <source>Show the Name</source>
        <translation>Namen anzeigen</translation>
    </message>
    <message>
        <source>Disposition</source>
        <translation>Haltung</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Licht</translation>
    </message>
    <message>
        <source>Lock Rotation</source>
        <translation>Drehung sperren</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Prepend an Adjective</source>
        <translation>Adjektiv voranstellen</translation>
    </message>
    <message>
        <source>Random Image</source>
        <translation>Zufälliges Bild</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Drehung</translation>
    </message>
    <message>
        <source>Sight</source>
        <translation>Sicht</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>Textur</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Inherited</source>
        <translation>Geerbt</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Limited</source>
        <translation>Eingeschränkt</translation>
    </message>
    <message>
        <source>Observer</source>
        <translation>Beobachter</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Besitzer</translation>
    </message>
    <message>
        <source>Secret</source>
        <translation>Geheim</translation>
    </message>
    <message>
        <source>Hostile</source>
        <translation>Feindlich</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutral</translation>
    </message>
    <message>
        <source>Friendly</source>
        <translation>Freundlich</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>When Controlled</source>
        <translation>Wenn gesteuert</translation>
    </message>
    <message>
        <source>Hovered by the Owner</source>
        <translation>Wenn der Besitzer darauf zeigt</translation>
    </message>
    <message>
        <source>Hovered by Anyone</source>
        <translation>Wenn jemand darauf zeigt</translation>
    </message>
    <message>
        <source>Always for the Owner</source>
        <translation>Immer für den Besitzer</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Immer</translation>
    </message>
</context>
<context>
    <name>CreateDialog</name>
    <message>
        <source>Create %1</source>
        <translation>%1 erstellen</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Erstellen</translation>
    </message>
    <message>
        <source>Type the name of a type, such as “character” or “weapon”.</source>
        <translation>Geben Sie den Namen eines Typs ein, etwa „character“ oder „weapon“.</translation>
    </message>
    <message>
        <source>No types yet: name one</source>
        <translation>Noch keine Typen: einen benennen</translation>
    </message>
    <message>
        <source>&amp;Holds:</source>
        <translation>&amp;Enthält:</translation>
    </message>
    <message>
        <source>&amp;Type:</source>
        <translation>&amp;Typ:</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
    <message>
        <source>This type needs a value for %1.</source>
        <translation>Dieser Typ braucht einen Wert für %1.</translation>
    </message>
</context>
<context>
    <name>Database</name>
    <message>
        <source>Another program is writing to this world. Try again when it is done.</source>
        <translation>Ein anderes Programm schreibt gerade in diese Welt. Versuchen Sie es danach erneut.</translation>
    </message>
    <message>
        <source>The world cannot be changed, because its file or folder is read-only.</source>
        <translation>Die Welt lässt sich nicht ändern, weil ihre Datei oder ihr Ordner schreibgeschützt ist.</translation>
    </message>
    <message>
        <source>The disk failed to read or write the world. It may be full, or no longer connected.</source>
        <translation>Der Datenträger konnte die Welt nicht lesen oder schreiben. Vielleicht ist er voll oder nicht mehr angeschlossen.</translation>
    </message>
    <message>
        <source>The world&apos;s file is damaged.</source>
        <translation>Die Datei der Welt ist beschädigt.</translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation>Der Datenträger ist voll.</translation>
    </message>
    <message>
        <source>The file cannot be opened. Check that its folder exists, and that you may write there.</source>
        <translation>Die Datei lässt sich nicht öffnen. Prüfen Sie, ob ihr Ordner existiert und Sie dort schreiben dürfen.</translation>
    </message>
    <message>
        <source>This file is not a Sheetsmith world.</source>
        <translation>Diese Datei ist keine Sheetsmith-Welt.</translation>
    </message>
    <message>
        <source>The database reports: %1</source>
        <translation>Die Datenbank meldet: %1</translation>
    </message>
</context>
<context>
    <name>DateEditor</name>
    <message>
        <source>Choose Date</source>
        <translation>Datum wählen</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
</context>
<context>
    <name>DateReader</name>
    <message>
        <source>%1 is outside the years 1 to 9999.</source>
        <translation>%1 liegt außerhalb der Jahre 1 bis 9999.</translation>
    </message>
    <message>
        <source>%1 names a time that no day has.</source>
        <translation>%1 nennt eine Uhrzeit, die es nicht gibt.</translation>
    </message>
    <message>
        <source>%1 is not a date. Write it as 2024-03-05 or as 5 March 2024.</source>
        <translation>%1 ist kein Datum. Schreiben Sie es als 2024-03-05 oder als 5 März 2024.</translation>
    </message>
    <message>
        <source>%1 names a day that the calendar does not have.</source>
        <translation>%1 nennt einen Tag, den es im Kalender nicht gibt.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it could be %2. Write the year in full.</source>
        <translation>%1 ist mehrdeutig: Es könnte %2 sein. Schreiben Sie das Jahr aus.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it could be %2. Write the month as a word, or the year first.</source>
        <translation>%1 ist mehrdeutig: Es könnte %2 sein. Schreiben Sie den Monat als Wort oder das Jahr zuerst.</translation>
    </message>
    <message>
        <source> or </source>
        <translation> oder </translation>
    </message>
</context>
<context>
    <name>Decoration</name>
    <message>
        <source>Secret</source>
        <translation>Geheim</translation>
    </message>
    <message>
        <source>Revealed</source>
        <translation>Enthüllt</translation>
    </message>
</context>
<context>
    <name>DefinitionReader</name>
    <message>
        <source>A model file holds an object, not %1.</source>
        <translation>Eine Modelldatei enthält ein Objekt. Gefunden: %1.</translation>
    </message>
    <message>
        <source>A model file has no such key. Fields belong under &quot;fields&quot;.</source>
        <translation>Diesen Schlüssel gibt es in einer Modelldatei nicht. Felder gehören unter &quot;fields&quot;.</translation>
    </message>
    <message>
        <source>Expected a list of texts, but found %1.</source>
        <translation>Erwartet: eine Liste von Texten. Gefunden: %1.</translation>
    </message>
    <message>
        <source>Expected a field&apos;s definition, but found %1.</source>
        <translation>Erwartet: eine Felddefinition. Gefunden: %1.</translation>
    </message>
    <message>
        <source>Expected a field type, but found %1. The types are: %2.</source>
        <translation>Erwartet: ein Feldtyp. Gefunden: %1. Die Typen sind: %2.</translation>
    </message>
    <message>
        <source>The minimum is greater than the maximum.</source>
        <translation>Das Minimum ist größer als das Maximum.</translation>
    </message>
    <message>
        <source>A FilePathField needs at least one category, such as &quot;IMAGE&quot;.</source>
        <translation>Ein FilePathField braucht mindestens eine Kategorie, etwa &quot;IMAGE&quot;.</translation>
    </message>
    <message>
        <source>%1 does not suit this field, which would make it %2.</source>
        <translation>%1 passt nicht zu diesem Feld, das daraus %2 machen würde.</translation>
    </message>
    <message>
        <source>There is no model named %1.</source>
        <translation>Es gibt kein Modell namens %1.</translation>
    </message>
    <message>
        <source>Expected an object of names and fields, but found %1.</source>
        <translation>Erwartet: ein Objekt aus Namen und Feldern. Gefunden: %1.</translation>
    </message>
    <message>
        <source>A field&apos;s name may not be empty, hold a dot, or be &quot;_source&quot;.</source>
        <translation>Ein Feldname darf nicht leer sein, keinen Punkt enthalten und nicht &quot;_source&quot; lauten.</translation>
    </message>
    <message>
        <source>Expected an object of types and their schemas, but found %1.</source>
        <translation>Erwartet: ein Objekt aus Typen und ihren Schemas. Gefunden: %1.</translation>
    </message>
    <message>
        <source>Expected true or false, but found %1.</source>
        <translation>Erwartet: true oder false. Gefunden: %1.</translation>
    </message>
    <message>
        <source>A Reference needs the name of the collection that it points into.</source>
        <translation>Ein Feld vom Typ Reference braucht den Namen der Sammlung, auf die es verweist.</translation>
    </message>
</context>
<context>
    <name>DeleteDialog</name>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>&amp;Delete Anyway</source>
        <translation>Trotzdem &amp;löschen</translation>
    </message>
    <message>
        <source>Other documents refer to %1.</source>
        <translation>Andere Dokumente verweisen auf %1.</translation>
    </message>
    <message>
        <source>Other documents refer to what you are deleting.</source>
        <translation>Andere Dokumente verweisen auf das, was Sie löschen.</translation>
    </message>
    <message>
        <source>These references will lead nowhere. Undo mends them.</source>
        <translation>Diese Verweise führen dann ins Leere. „Rückgängig“ stellt sie wieder her.</translation>
    </message>
    <message>
        <source>Nothing was deleted.</source>
        <translation>Nichts wurde gelöscht.</translation>
    </message>
    <message>
        <source>%1 cannot be deleted while a required field points at it.</source>
        <translation>%1 kann nicht gelöscht werden, solange ein Pflichtfeld darauf verweist.</translation>
    </message>
    <message>
        <source>These records cannot be deleted while a required field points at one of them.</source>
        <translation>Diese Datensätze können nicht gelöscht werden, solange ein Pflichtfeld auf einen davon verweist.</translation>
    </message>
    <message>
        <source>First make these point elsewhere, or delete them.</source>
        <translation>Lassen Sie diese zuerst auf etwas anderes verweisen, oder löschen Sie sie.</translation>
    </message>
</context>
<context>
    <name>DerivedValues</name>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>%1 stored, %2</source>
        <translation>%1 gespeichert, %2</translation>
    </message>
    <message>
        <source>Calculated, and never stored.</source>
        <translation>Wird berechnet und nie gespeichert.</translation>
    </message>
    <message>
        <source>%1 base, calculated as %2</source>
        <translation>Grundwert %1, berechnet als %2</translation>
    </message>
</context>
<context>
    <name>DesignChooser</name>
    <message>
        <source>Schema Designer</source>
        <translation>Schema-Designer</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Entwerfen</translation>
    </message>
    <message>
        <source>Packages</source>
        <translation>Pakete</translation>
    </message>
    <message>
        <source>%1 (has a draft)</source>
        <translation>%1 (hat einen Entwurf)</translation>
    </message>
    <message>
        <source>%1 (only a draft so far)</source>
        <translation>%1 (bisher nur ein Entwurf)</translation>
    </message>
    <message>
        <source>A new system…</source>
        <translation>Ein neues System…</translation>
    </message>
    <message>
        <source>A new module…</source>
        <translation>Ein neues Modul…</translation>
    </message>
    <message>
        <source>New System</source>
        <translation>Neues System</translation>
    </message>
    <message>
        <source>New Module</source>
        <translation>Neues Modul</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Erstellen</translation>
    </message>
    <message>
        <source>This world has a package with this id already.</source>
        <translation>Diese Welt hat schon ein Paket mit dieser ID.</translation>
    </message>
    <message>
        <source>The models could not be taken over.</source>
        <translation>Die Modelle konnten nicht übernommen werden.</translation>
    </message>
    <message>
        <source>This package has no model files. The draft starts with models that are guessed from its documents (%1).</source>
        <translation>Dieses Paket hat keine Modelldateien. Der Entwurf beginnt mit Modellen, die aus seinen Dokumenten erschlossen sind (%1).</translation>
    </message>
    <message>
        <source>This package has no model files. The draft starts with the models that were read from its scripts (%1).</source>
        <translation>Dieses Paket hat keine Modelldateien. Der Entwurf beginnt mit den Modellen, die aus seinen Skripten gelesen wurden (%1).</translation>
    </message>
    <message>
        <source>Apply will write them into the folder below. Choose another to leave the original as it is.</source>
        <translation>„Anwenden“ schreibt sie in den Ordner unten. Wählen Sie einen anderen, damit das Original unverändert bleibt.</translation>
    </message>
    <message>
        <source>Start Designing</source>
        <translation>Entwurf beginnen</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginnen</translation>
    </message>
    <message>
        <source>Take Over the Models</source>
        <translation>Modelle übernehmen</translation>
    </message>
    <message>
        <source>The designer could not be opened.</source>
        <translation>Der Designer konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>The Schema Designer has a draft that is not applied yet: %1</source>
        <translation>Im Schema-Designer liegt ein noch nicht angewendeter Entwurf: %1</translation>
    </message>
    <message>
        <source>Which package do you want to design?</source>
        <translation>Welches Paket möchten Sie entwerfen?</translation>
    </message>
</context>
<context>
    <name>DesignQuestion</name>
    <message>
        <source>&amp;Key:</source>
        <translation>&amp;Schlüssel:</translation>
    </message>
    <message>
        <source>What files, formulas and scripts call it</source>
        <translation>So heißt es in Dateien, Formeln und Skripten</translation>
    </message>
    <message>
        <source>Add a Shared Model</source>
        <translation>Gemeinsames Modell hinzufügen</translation>
    </message>
    <message>
        <source>Add a Subtype</source>
        <translation>Untertyp hinzufügen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>It holds fields that several subtypes extend or embed.</source>
        <translation>Es enthält Felder, die mehrere Untertypen erben oder einbetten.</translation>
    </message>
    <message>
        <source>Subtype &amp;of:</source>
        <translation>Untertyp &amp;von:</translation>
    </message>
    <message>
        <source>Add a Field</source>
        <translation>Feld hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Label:</source>
        <translation>&amp;Bezeichnung:</translation>
    </message>
    <message>
        <source>K&amp;ind:</source>
        <translation>&amp;Art:</translation>
    </message>
    <message>
        <source>&amp;Entries:</source>
        <translation>&amp;Einträge:</translation>
    </message>
    <message>
        <source>Turn the List into a Map</source>
        <translation>Liste in Zuordnung umwandeln</translation>
    </message>
    <message>
        <source>Turn into a Map</source>
        <translation>In Zuordnung umwandeln</translation>
    </message>
    <message>
        <source>A map finds each entry by a key, so no two entries of a document may have the same.</source>
        <translation>Eine Zuordnung findet jeden Eintrag über einen Schlüssel, daher darf er in einem Dokument nicht doppelt vorkommen.</translation>
    </message>
    <message>
        <source>The &amp;key is:</source>
        <translation>Der S&amp;chlüssel ist:</translation>
    </message>
    <message>
        <source>The entry&apos;s position</source>
        <translation>Die Position des Eintrags</translation>
    </message>
    <message>
        <source>Turn the Map into a List</source>
        <translation>Zuordnung in Liste umwandeln</translation>
    </message>
    <message>
        <source>Turn into a List</source>
        <translation>In Liste umwandeln</translation>
    </message>
    <message>
        <source>Each entry keeps its key in this field. Leave it empty to drop the keys.</source>
        <translation>Jeder Eintrag behält seinen Schlüssel in diesem Feld. Lassen Sie es leer, um die Schlüssel zu verwerfen.</translation>
    </message>
    <message>
        <source>&amp;Field:</source>
        <translation>&amp;Feld:</translation>
    </message>
    <message>
        <source>Remove the Field</source>
        <translation>Feld entfernen</translation>
    </message>
    <message>
        <source>Should the values of “%1” go too?</source>
        <translation>Sollen auch die Werte von „%1“ gelöscht werden?</translation>
    </message>
    <message>
        <source>Values that are kept stay in the documents, without a field to check them. No document changes before Apply.</source>
        <translation>Behaltene Werte bleiben in den Dokumenten, ohne dass ein Feld sie prüft. Vor dem Anwenden ändert sich kein Dokument.</translation>
    </message>
    <message>
        <source>&amp;Keep the Values</source>
        <translation>&amp;Werte behalten</translation>
    </message>
    <message>
        <source>&amp;Delete the Values</source>
        <translation>Werte &amp;löschen</translation>
    </message>
    <message>
        <source>First &amp;variant:</source>
        <translation>Erste &amp;Variante:</translation>
    </message>
    <message>
        <source>Add a Variant</source>
        <translation>Variante hinzufügen</translation>
    </message>
</context>
<context>
    <name>DesignWords</name>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Zahl</translation>
    </message>
    <message>
        <source>Yes or no</source>
        <translation>Ja oder nein</translation>
    </message>
    <message>
        <source>Rich text</source>
        <translation>Formatierter Text</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Zuordnung</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Varianten</translation>
    </message>
    <message>
        <source>Shared model</source>
        <translation>Gemeinsames Modell</translation>
    </message>
    <message>
        <source>Link to a document</source>
        <translation>Dokumentlink</translation>
    </message>
    <message>
        <source>File path</source>
        <translation>Dateipfad</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Deckkraft</translation>
    </message>
    <message>
        <source>Hue</source>
        <translation>Farbton</translation>
    </message>
    <message>
        <source>Sort order</source>
        <translation>Sortierung</translation>
    </message>
    <message>
        <source>JSON text</source>
        <translation>JSON-Text</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Id of a world document</source>
        <translation>ID eines Dokuments der Welt</translation>
    </message>
    <message>
        <source>Free object</source>
        <translation>Freies Objekt</translation>
    </message>
    <message>
        <source>Anything</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>Embedded documents</source>
        <translation>Eingebettete Dokumente</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Erforderlich</translation>
    </message>
    <message>
        <source>May have no value</source>
        <translation>Darf ohne Wert sein</translation>
    </message>
    <message>
        <source>Starts as</source>
        <translation>Anfangswert</translation>
    </message>
    <message>
        <source>Read-only in Foundry</source>
        <translation>In Foundry schreibgeschützt</translation>
    </message>
    <message>
        <source>For game masters only</source>
        <translation>Nur für die Spielleitung</translation>
    </message>
    <message>
        <source>Stored, not calculated</source>
        <translation>Gespeichert, nicht berechnet</translation>
    </message>
    <message>
        <source>Label key</source>
        <translation>Schlüssel der Bezeichnung</translation>
    </message>
    <message>
        <source>Hint key</source>
        <translation>Schlüssel des Hilfetexts</translation>
    </message>
    <message>
        <source>Example key</source>
        <translation>Schlüssel des Beispiels</translation>
    </message>
    <message>
        <source>Error message</source>
        <translation>Fehlermeldung</translation>
    </message>
    <message>
        <source>Checked by function</source>
        <translation>Prüffunktion</translation>
    </message>
    <message>
        <source>Only a guide: refuses nothing</source>
        <translation>Nur Richtwert: lehnt nichts ab</translation>
    </message>
    <message>
        <source>Shown only where present</source>
        <translation>Nur sichtbar, wo vorhanden</translation>
    </message>
    <message>
        <source>Holds values of several kinds</source>
        <translation>Enthält Werte mehrerer Arten</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schrittweite</translation>
    </message>
    <message>
        <source>Whole numbers only</source>
        <translation>Nur ganze Zahlen</translation>
    </message>
    <message>
        <source>Greater than 0</source>
        <translation>Größer als 0</translation>
    </message>
    <message>
        <source>Wraps around</source>
        <translation>Beginnt wieder von vorn</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Usual keys</source>
        <translation>Übliche Schlüssel</translation>
    </message>
    <message>
        <source>May be blank</source>
        <translation>Darf leer sein</translation>
    </message>
    <message>
        <source>Trim spaces</source>
        <translation>Leerzeichen am Rand entfernen</translation>
    </message>
    <message>
        <source>Searched in Foundry</source>
        <translation>In Foundry durchsuchbar</translation>
    </message>
    <message>
        <source>Starts as a random id</source>
        <translation>Beginnt als zufällige ID</translation>
    </message>
    <message>
        <source>File types</source>
        <translation>Dateitypen</translation>
    </message>
    <message>
        <source>May hold the file itself</source>
        <translation>Darf die Datei selbst enthalten</translation>
    </message>
    <message>
        <source>May hold wildcards</source>
        <translation>Darf Platzhalter enthalten</translation>
    </message>
    <message>
        <source>May be a virtual path</source>
        <translation>Darf ein virtueller Pfad sein</translation>
    </message>
    <message>
        <source>Kind of document</source>
        <translation>Dokumentart</translation>
    </message>
    <message>
        <source>Read as the id alone</source>
        <translation>Nur als ID gelesen</translation>
    </message>
    <message>
        <source>Target is embedded</source>
        <translation>Ziel ist eingebettet</translation>
    </message>
    <message>
        <source>May be relative</source>
        <translation>Darf relativ sein</translation>
    </message>
    <message>
        <source>Must be serializable</source>
        <translation>Muss serialisierbar sein</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Accepts other keys</source>
        <translation>Erlaubt andere Schlüssel</translation>
    </message>
    <message>
        <source>Text prefixes</source>
        <translation>Textpräfixe</translation>
    </message>
    <message>
        <source>Foundry converts older data</source>
        <translation>Foundry wandelt ältere Daten um</translation>
    </message>
    <message>
        <source>Scripts</source>
        <translation>Skripte</translation>
    </message>
    <message>
        <source>Pattern for keys</source>
        <translation>Muster für Schlüssel</translation>
    </message>
    <message>
        <source>Dots in keys nest</source>
        <translation>Punkte in Schlüsseln verschachteln</translation>
    </message>
    <message>
        <source>May be empty</source>
        <translation>Darf leer sein</translation>
    </message>
    <message>
        <source>Exact length</source>
        <translation>Genaue Länge</translation>
    </message>
    <message>
        <source>Holds one document</source>
        <translation>Enthält ein einzelnes Dokument</translation>
    </message>
    <message>
        <source>Rename %1 to %2</source>
        <translation>%1 in %2 umbenennen</translation>
    </message>
    <message>
        <source>Move %1 to %2</source>
        <translation>%1 nach %2 verschieben</translation>
    </message>
    <message>
        <source>Delete the values of %1</source>
        <translation>Werte von %1 löschen</translation>
    </message>
    <message>
        <source>Rename the subtype to %1</source>
        <translation>Untertyp in %1 umbenennen</translation>
    </message>
    <message>
        <source>Turn the list %1 into a map</source>
        <translation>Liste %1 in eine Zuordnung umwandeln</translation>
    </message>
    <message>
        <source>Turn the list %1 into a map by %2</source>
        <translation>Liste %1 in eine Zuordnung nach %2 umwandeln</translation>
    </message>
    <message>
        <source>Turn the map %1 into a list</source>
        <translation>Zuordnung %1 in eine Liste umwandeln</translation>
    </message>
    <message>
        <source>Replace values of %1: %2</source>
        <translation>Werte von %1 ersetzen: %2</translation>
    </message>
    <message>
        <source>Convert %1 to a number</source>
        <translation>%1 in eine Zahl umwandeln</translation>
    </message>
    <message>
        <source>Convert %1 to yes or no</source>
        <translation>%1 in Ja oder Nein umwandeln</translation>
    </message>
    <message>
        <source>Convert %1 to text</source>
        <translation>%1 in Text umwandeln</translation>
    </message>
    <message>
        <source>Convert %1 to a list</source>
        <translation>%1 in eine Liste umwandeln</translation>
    </message>
    <message>
        <source>Convert %1 to a single value</source>
        <translation>%1 in einen Einzelwert umwandeln</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Stored file</source>
        <translation>Gespeicherte Datei</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Link to a record</source>
        <translation>Verweis auf einen Datensatz</translation>
    </message>
    <message>
        <source>No two may be the same</source>
        <translation>Muss eindeutig sein</translation>
    </message>
    <message>
        <source>Refuses instead of correcting</source>
        <translation>Lehnt ab, statt zu korrigieren</translation>
    </message>
    <message>
        <source>Minimum length</source>
        <translation>Mindestlänge</translation>
    </message>
    <message>
        <source>Maximum length</source>
        <translation>Höchstlänge</translation>
    </message>
    <message>
        <source>Must be an email address</source>
        <translation>Muss eine E-Mail-Adresse sein</translation>
    </message>
    <message>
        <source>May serve as a login name</source>
        <translation>Darf als Anmeldename dienen</translation>
    </message>
    <message>
        <source>Collection</source>
        <translation>Sammlung</translation>
    </message>
    <message>
        <source>Maximum size</source>
        <translation>Höchstgröße</translation>
    </message>
    <message>
        <source>Minimum width</source>
        <translation>Mindestbreite</translation>
    </message>
    <message>
        <source>Maximum width</source>
        <translation>Höchstbreite</translation>
    </message>
    <message>
        <source>Minimum height</source>
        <translation>Mindesthöhe</translation>
    </message>
    <message>
        <source>Maximum height</source>
        <translation>Maximale Höhe</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Zugriff</translation>
    </message>
</context>
<context>
    <name>DifferenceView</name>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>There is no difference.</source>
        <translation>Es gibt keinen Unterschied.</translation>
    </message>
    <message>
        <source>Only the order or the spelling differs.</source>
        <translation>Nur die Reihenfolge oder die Schreibweise ist anders.</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Removed: %1</source>
        <translation>Entfernt: %1</translation>
    </message>
    <message>
        <source>Added: %1</source>
        <translation>Hinzugefügt: %1</translation>
    </message>
    <message>
        <source>A deleted folder</source>
        <translation>Ein gelöschter Ordner</translation>
    </message>
</context>
<context>
    <name>DraftEditor</name>
    <message>
        <source>%1 is not allowed as a key here.</source>
        <translation>%1 ist hier als Schlüssel nicht erlaubt.</translation>
    </message>
    <message>
        <source>The key %1 is taken.</source>
        <translation>Der Schlüssel %1 ist schon vergeben.</translation>
    </message>
    <message>
        <source>This field holds no other fields.</source>
        <translation>Dieses Feld enthält keine anderen Felder.</translation>
    </message>
    <message>
        <source>The field cannot be moved there.</source>
        <translation>Das Feld lässt sich nicht dorthin verschieben.</translation>
    </message>
    <message>
        <source>A list or map needs a field for its entries.</source>
        <translation>Eine Liste oder Zuordnung braucht ein Feld für ihre Einträge.</translation>
    </message>
    <message>
        <source>There is no such field.</source>
        <translation>Dieses Feld gibt es nicht.</translation>
    </message>
    <message>
        <source>There is no field type %1.</source>
        <translation>Es gibt keinen Feldtyp %1.</translation>
    </message>
    <message>
        <source>%1 is no name for a model. Use letters, digits, - and _.</source>
        <translation>%1 ist kein gültiger Modellname. Verwenden Sie Buchstaben, Ziffern, - und _.</translation>
    </message>
    <message>
        <source>There is a model named %1 already.</source>
        <translation>Es gibt schon ein Modell namens %1.</translation>
    </message>
    <message>
        <source>A model cannot change its kind of document.</source>
        <translation>Ein Modell kann seine Dokumentart nicht ändern.</translation>
    </message>
    <message>
        <source>This subtype belongs to another package.</source>
        <translation>Dieser Untertyp gehört zu einem anderen Paket.</translation>
    </message>
    <message>
        <source>The values of a field cannot follow it into or out of the entries of a list or map.</source>
        <translation>Die Werte eines Felds können ihm nicht in die Einträge einer Liste oder Zuordnung oder aus ihnen heraus folgen.</translation>
    </message>
</context>
<context>
    <name>Drafter</name>
    <message>
        <source>Expected an object of fields, but found %1.</source>
        <translation>Erwartet: ein Objekt aus Feldern. Gefunden: %1.</translation>
    </message>
    <message>
        <source>A type is needed.</source>
        <translation>Ein Typ ist erforderlich.</translation>
    </message>
    <message>
        <source>There is no type %1.</source>
        <translation>Den Typ %1 gibt es nicht.</translation>
    </message>
    <message>
        <source>The types are: %1.</source>
        <translation>Die Typen sind: %1.</translation>
    </message>
    <message>
        <source>A new type needs new data as well: replace all of it with ==system.</source>
        <translation>Ein neuer Typ braucht auch neue Daten: Ersetzen Sie sie vollständig mit ==system.</translation>
    </message>
    <message>
        <source>Embedded documents are changed through their own UUIDs.</source>
        <translation>Eingebettete Dokumente werden über ihre eigenen UUIDs geändert.</translation>
    </message>
    <message>
        <source>A document&apos;s id cannot be changed.</source>
        <translation>Die ID eines Dokuments lässt sich nicht ändern.</translation>
    </message>
    <message>
        <source>A folder cannot change the kind of document that it holds.</source>
        <translation>Die Dokumentart, die ein Ordner enthält, lässt sich nicht ändern.</translation>
    </message>
    <message>
        <source>Expected a list of documents, but found %1.</source>
        <translation>Erwartet: eine Liste von Dokumenten. Gefunden: %1.</translation>
    </message>
    <message>
        <source>This field is kept automatically, so its value was left out.</source>
        <translation>Dieses Feld wird automatisch geführt, daher wurde sein Wert ausgelassen.</translation>
    </message>
    <message>
        <source>This field is kept automatically, and cannot be changed.</source>
        <translation>Dieses Feld wird automatisch geführt und lässt sich nicht ändern.</translation>
    </message>
</context>
<context>
    <name>DryRunDialog</name>
    <message>
        <source>Dry Run</source>
        <translation>Probelauf</translation>
    </message>
    <message>
        <source>&amp;Migrate</source>
        <translation>&amp;Migrieren</translation>
    </message>
    <message>
        <source>Nothing is written yet. Migrating makes a backup first, and can be undone.</source>
        <translation>Noch ist nichts geschrieben. Das Migrieren legt zuerst eine Sicherung an und lässt sich rückgängig machen.</translation>
    </message>
</context>
<context>
    <name>EditWalk</name>
    <message numerus="yes">
        <source>The list has no such entry. It has %n, counted from 0.</source>
        <translation>
            <numerusform>Diesen Eintrag gibt es nicht. Die Liste hat %n Eintrag, gezählt ab 0.</numerusform>
            <numerusform>Diesen Eintrag gibt es nicht. Die Liste hat %n Einträge, gezählt ab 0.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 holds a single value, so it has no fields inside.</source>
        <translation>%1 enthält einen einzelnen Wert und hat daher keine Unterfelder.</translation>
    </message>
    <message>
        <source>Its value %1 was replaced.</source>
        <translation>Der Wert %1 wurde ersetzt.</translation>
    </message>
    <message>
        <source>The type cannot change alone. Replace the whole value, as with &quot;==%1&quot;.</source>
        <translation>Der Typ lässt sich nicht allein ändern. Ersetzen Sie den ganzen Wert, etwa mit &quot;==%1&quot;.</translation>
    </message>
    <message>
        <source>This is not a list.</source>
        <translation>Dies ist keine Liste.</translation>
    </message>
    <message>
        <source>The entry cannot be moved there.</source>
        <translation>Der Eintrag lässt sich nicht dorthin verschieben.</translation>
    </message>
    <message>
        <source>This key cannot be renamed.</source>
        <translation>Dieser Schlüssel lässt sich nicht umbenennen.</translation>
    </message>
    <message>
        <source>The key %1 is taken.</source>
        <translation>Der Schlüssel %1 ist schon vergeben.</translation>
    </message>
    <message>
        <source>%1 is not allowed as a key here.</source>
        <translation>%1 ist hier als Schlüssel nicht erlaubt.</translation>
    </message>
    <message>
        <source>An edit needs the path of a field.</source>
        <translation>Eine Änderung braucht den Pfad eines Feldes.</translation>
    </message>
    <message>
        <source>%1 is not valid JSON.</source>
        <translation>%1 ist kein gültiges JSON.</translation>
    </message>
    <message>
        <source>%1 does not fit a %2. To store it all the same, give it as JSON with --data.</source>
        <translation>%1 passt nicht in ein %2. Um den Wert trotzdem zu speichern, geben Sie ihn mit --data als JSON an.</translation>
    </message>
    <message>
        <source>This field is calculated, so it takes no input.</source>
        <translation>Dieses Feld wird berechnet und nimmt keine Eingabe an.</translation>
    </message>
</context>
<context>
    <name>ExchangeJobs</name>
    <message>
        <source>Importing</source>
        <translation>Import läuft</translation>
    </message>
    <message>
        <source>The import was cancelled. Nothing was changed.</source>
        <translation>Der Import wurde abgebrochen. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>Nichts wurde importiert.</translation>
    </message>
    <message>
        <source>Import finished. New: %L1, updated: %L2, unchanged: %L3.</source>
        <translation>Import abgeschlossen. Neu: %L1, aktualisiert: %L2, unverändert: %L3.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation>Der Export ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>Export Document</source>
        <translation>Dokument exportieren</translation>
    </message>
    <message>
        <source>For Foundry’s Import Data (*.json)</source>
        <translation>Für „Daten importieren“ in Foundry (*.json)</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportiert nach %1</translation>
    </message>
    <message>
        <source>With errors, listed under Problems: %L1.</source>
        <translation>Mit Fehlern, unter „Probleme“ aufgeführt: %L1.</translation>
    </message>
</context>
<context>
    <name>Explainer</name>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>at least %1 by %2</source>
        <translation>mindestens %1 durch %2</translation>
    </message>
    <message>
        <source>at most %1 by %2</source>
        <translation>höchstens %1 durch %2</translation>
    </message>
    <message>
        <source>set to %1 by %2</source>
        <translation>auf %1 gesetzt durch %2</translation>
    </message>
    <message>
        <source>%1 base</source>
        <translation>Grundwert %1</translation>
    </message>
    <message>
        <source>calculated as %1</source>
        <translation>berechnet als %1</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>&amp;Wählen…</translation>
    </message>
    <message>
        <source>&amp;To folder:</source>
        <translation>&amp;Zielordner:</translation>
    </message>
    <message>
        <source>Export to Folder</source>
        <translation>In Ordner exportieren</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Format:</translation>
    </message>
    <message>
        <source>Choose a folder to export to.</source>
        <translation>Wählen Sie einen Zielordner.</translation>
    </message>
    <message>
        <source>Choose what to export.</source>
        <translation>Wählen Sie, was exportiert werden soll.</translation>
    </message>
    <message>
        <source>LevelDB (Foundry 11 and later)</source>
        <translation>LevelDB (ab Foundry 11)</translation>
    </message>
    <message>
        <source>NeDB (Foundry 10 and earlier)</source>
        <translation>NeDB (bis Foundry 10)</translation>
    </message>
    <message>
        <source>Each pack becomes a database folder.</source>
        <translation>Jedes Kompendium wird ein Datenbankordner.</translation>
    </message>
    <message>
        <source>Each pack becomes a .db file.</source>
        <translation>Jedes Kompendium wird eine .db-Datei.</translation>
    </message>
    <message>
        <source>Each pack gets a folder, and each document a file.</source>
        <translation>Jedes Kompendium erhält einen Ordner, jedes Dokument eine Datei.</translation>
    </message>
    <message>
        <source>JSON Lines (records only)</source>
        <translation>JSON Lines (nur Datensätze)</translation>
    </message>
    <message>
        <source>Each collection becomes one file.</source>
        <translation>Jede Sammlung wird eine Datei.</translation>
    </message>
    <message>
        <source>Records are left out.</source>
        <translation>Datensätze werden ausgelassen.</translation>
    </message>
    <message>
        <source>Records in &amp;MongoDB’s form, with $oid and $date</source>
        <translation>Datensätze in der Form von &amp;MongoDB, mit $oid und $date</translation>
    </message>
    <message>
        <source>CSV (for spreadsheets)</source>
        <translation>CSV (für Tabellenkalkulationen)</translation>
    </message>
    <message>
        <source>TSV (for spreadsheets, with tabs)</source>
        <translation>TSV (für Tabellenkalkulationen, mit Tabulatoren)</translation>
    </message>
    <message>
        <source>Each pack becomes one file, with a row for each document. Edit it, and import it again.</source>
        <translation>Jedes Kompendium wird zu einer Datei, mit einer Zeile je Dokument. Bearbeiten Sie sie und importieren Sie sie wieder.</translation>
    </message>
    <message>
        <source>&amp;Decimal commas, as Excel expects in much of Europe</source>
        <translation>&amp;Dezimalkommas, wie Excel sie in weiten Teilen Europas erwartet</translation>
    </message>
</context>
<context>
    <name>ExportJobs</name>
    <message>
        <source>Export finished. %1, in %2</source>
        <translation>Export abgeschlossen. %1, in %2</translation>
    </message>
    <message>
        <source>Nothing in this world comes from a database or source tree that is still there. Use Export, or Export as a Module.</source>
        <translation>Nichts in dieser Welt stammt aus einer Datenbank oder einem Quellordner, die noch vorhanden sind. Verwenden Sie „Exportieren“ oder „Als Modul exportieren“.</translation>
    </message>
    <message>
        <source>There is nothing to write back: Foundry has all of this world’s changes.</source>
        <translation>Es gibt nichts zurückzuschreiben: Foundry hat alle Änderungen dieser Welt.</translation>
    </message>
    <message>
        <source>Writing back finished. %1.</source>
        <translation>Zurückschreiben abgeschlossen. %1.</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Wird exportiert</translation>
    </message>
    <message>
        <source>The module is written. Packs: %L1, documents: %L2, in %3</source>
        <translation>Das Modul ist geschrieben. Kompendien: %L1, Dokumente: %L2, in %3</translation>
    </message>
    <message>
        <source>%1 export</source>
        <translation>%1 Export</translation>
    </message>
    <message>
        <source>Written: %L1, removed: %L2, up to date: %L3</source>
        <translation>Geschrieben: %L1, entfernt: %L2, unverändert: %L3</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>Nichts wurde geschrieben.</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was written.</source>
        <translation>Abgebrochen. Nichts wurde geschrieben.</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Wird verglichen</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Wird geschrieben</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Write Back to Foundry</source>
        <translation>Nach Foundry zurückschreiben</translation>
    </message>
    <message>
        <source>Export as a Module</source>
        <translation>Als Modul exportieren</translation>
    </message>
    <message>
        <source>%1 Homebrew</source>
        <translation>%1 Homebrew</translation>
    </message>
</context>
<context>
    <name>Field</name>
    <message>
        <source>%1 was left out.</source>
        <translation>%1 wurde weggelassen.</translation>
    </message>
    <message>
        <source>%1 counts as no value.</source>
        <translation>%1 gilt als kein Wert.</translation>
    </message>
    <message>
        <source>%1 was stored as %2.</source>
        <translation>%1 wurde als %2 gespeichert.</translation>
    </message>
    <message>
        <source>%1 is read as %2.</source>
        <translation>%1 wird als %2 gelesen.</translation>
    </message>
    <message>
        <source>The model has no such field, so it was left out.</source>
        <translation>Das Modell kennt dieses Feld nicht, daher wurde es weggelassen.</translation>
    </message>
    <message>
        <source>The model has no such field, so Foundry ignores it.</source>
        <translation>Das Modell kennt dieses Feld nicht, daher ignoriert Foundry es.</translation>
    </message>
    <message numerus="yes">
        <source>The list needs at least %n entries.</source>
        <translation>
            <numerusform>Die Liste braucht mindestens %n Eintrag.</numerusform>
            <numerusform>Die Liste braucht mindestens %n Einträge.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The list may have at most %n entries.</source>
        <translation>
            <numerusform>Die Liste darf höchstens %n Eintrag haben.</numerusform>
            <numerusform>Die Liste darf höchstens %n Einträge haben.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is not a map of keys and values.</source>
        <translation>%1 ist keine Zuordnung von Schlüsseln und Werten.</translation>
    </message>
    <message>
        <source>%1 is not a group of fields.</source>
        <translation>%1 ist keine Gruppe von Feldern.</translation>
    </message>
    <message>
        <source>A value is required.</source>
        <translation>Ein Wert ist erforderlich.</translation>
    </message>
    <message>
        <source>The value may not be null.</source>
        <translation>Der Wert darf nicht null sein.</translation>
    </message>
    <message>
        <source>%1 is not one of the choices: %2.</source>
        <translation>%1 gehört nicht zur Auswahl: %2.</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>a number greater than 0</source>
        <translation>eine Zahl größer als 0</translation>
    </message>
    <message>
        <source>a list of this field&apos;s values, or an object of value and label</source>
        <translation>eine Liste von Werten dieses Feldes oder ein Objekt aus Wert und Beschriftung</translation>
    </message>
    <message>
        <source>a list of texts</source>
        <translation>eine Liste von Texten</translation>
    </message>
    <message>
        <source>a document name such as &quot;Actor&quot; or &quot;Item&quot;</source>
        <translation>ein Dokumentname wie &quot;Actor&quot; oder &quot;Item&quot;</translation>
    </message>
    <message>
        <source>a regular expression</source>
        <translation>ein regulärer Ausdruck</translation>
    </message>
    <message>
        <source>a list of file categories such as &quot;IMAGE&quot;</source>
        <translation>eine Liste von Dateikategorien wie &quot;IMAGE&quot;</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>%1 has no such option.</source>
        <translation>%1 hat keine solche Option.</translation>
    </message>
    <message>
        <source>Expected %1, but found %2.</source>
        <translation>Erwartet: %1. Gefunden: %2.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 ist keine Zahl.</translation>
    </message>
    <message>
        <source>%1 is not greater than 0.</source>
        <translation>%1 ist nicht größer als 0.</translation>
    </message>
    <message>
        <source>Embedded documents belong here, not %1.</source>
        <translation>Hierher gehören eingebettete Dokumente, nicht %1.</translation>
    </message>
    <message>
        <source>Its type is %1, but must be one of: %2.</source>
        <translation>Der Typ ist %1, muss aber einer von diesen sein: %2.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>%1 is not text.</source>
        <translation>%1 ist kein Text.</translation>
    </message>
    <message>
        <source>The text may not be blank.</source>
        <translation>Der Text darf nicht leer sein.</translation>
    </message>
    <message>
        <source>%1 is not a colour of the form #rrggbb.</source>
        <translation>%1 ist keine Farbe der Form #rrggbb.</translation>
    </message>
    <message>
        <source>This field takes the path of a file, not its content.</source>
        <translation>Dieses Feld erwartet den Pfad einer Datei, nicht ihren Inhalt.</translation>
    </message>
    <message>
        <source>%1 does not end in one of: %2.</source>
        <translation>%1 hat keine dieser Endungen: %2.</translation>
    </message>
    <message>
        <source>%1 is not an id of 16 letters and digits.</source>
        <translation>%1 ist keine ID aus 16 Buchstaben und Ziffern.</translation>
    </message>
    <message>
        <source>%1 is not a document&apos;s UUID.</source>
        <translation>%1 ist keine UUID eines Dokuments.</translation>
    </message>
    <message>
        <source>%1 must point to a document of the kind %2.</source>
        <translation>%1 muss auf ein Dokument der Art %2 verweisen.</translation>
    </message>
    <message>
        <source>%1 must point to an embedded document.</source>
        <translation>%1 muss auf ein eingebettetes Dokument verweisen.</translation>
    </message>
    <message>
        <source>%1 may not point to an embedded document.</source>
        <translation>%1 darf nicht auf ein eingebettetes Dokument verweisen.</translation>
    </message>
    <message>
        <source>The model has no such field, so the system converts or drops it on loading.</source>
        <translation>Das Modell hat kein solches Feld, daher wandelt das System es beim Laden um oder verwirft es.</translation>
    </message>
    <message>
        <source>This field is calculated, not stored, so its value is ignored.</source>
        <translation>Dieses Feld wird berechnet, nicht gespeichert, daher wird sein Wert ignoriert.</translation>
    </message>
    <message>
        <source>%1 is in an older form, which is left for the system to convert on loading.</source>
        <translation>%1 liegt in einer älteren Form vor, die das System beim Laden umwandeln muss.</translation>
    </message>
    <message>
        <source>the name of a function that the model&apos;s script exports</source>
        <translation>der Name einer Funktion, die das Skript des Modells exportiert</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>Erstellt</translation>
    </message>
    <message>
        <source>Created By</source>
        <translation>Erstellt von</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Modified By</source>
        <translation>Geändert von</translation>
    </message>
    <message>
        <source>%1 is not a list.</source>
        <translation>%1 ist keine Liste.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>a number of characters</source>
        <translation>eine Anzahl von Zeichen</translation>
    </message>
    <message>
        <source>a number of bytes, or a size such as &quot;500K&quot; or &quot;1M&quot;</source>
        <translation>eine Anzahl von Bytes oder eine Größe wie &quot;500K&quot; oder &quot;1M&quot;</translation>
    </message>
    <message>
        <source>a number of pixels</source>
        <translation>eine Anzahl von Pixeln</translation>
    </message>
    <message>
        <source>media types, known extensions, or the groups archive, image, video, audio, document and font</source>
        <translation>Medientypen, bekannte Endungen oder die Gruppen archive, image, video, audio, document und font</translation>
    </message>
    <message>
        <source>the name of a collection</source>
        <translation>der Name einer Sammlung</translation>
    </message>
    <message>
        <source>a role, or an object with the roles &quot;r&quot; and &quot;w&quot;</source>
        <translation>eine Rolle oder ein Objekt mit den Rollen &quot;r&quot; und &quot;w&quot;</translation>
    </message>
    <message>
        <source>%1 is not a file that the world stores. On the command line, add one with @ before its path.</source>
        <translation>%1 ist keine in der Welt gespeicherte Datei. Auf der Kommandozeile fügen Sie eine mit @ vor ihrem Pfad hinzu.</translation>
    </message>
    <message>
        <source>The content of %1 is %2, but this field takes only: %3.</source>
        <translation>Der Inhalt von %1 ist %2, doch dieses Feld nimmt nur: %3.</translation>
    </message>
    <message>
        <source>%1 is too large: it has %2 bytes, and the maximum is %3.</source>
        <translation>%1 ist zu groß: %2 Bytes, das Maximum ist %3.</translation>
    </message>
    <message>
        <source>%1 is too narrow: it has %2 pixels, and the minimum is %3.</source>
        <translation>%1 ist zu schmal: %2 Pixel, das Minimum ist %3.</translation>
    </message>
    <message>
        <source>%1 is too wide: it has %2 pixels, and the maximum is %3.</source>
        <translation>%1 ist zu breit: %2 Pixel, das Maximum ist %3.</translation>
    </message>
    <message>
        <source>%1 is too low: it has %2 pixels, and the minimum is %3.</source>
        <translation>%1 ist nicht hoch genug: %2 Pixel, das Minimum ist %3.</translation>
    </message>
    <message>
        <source>%1 is too high: it has %2 pixels, and the maximum is %3.</source>
        <translation>%1 ist zu hoch: %2 Pixel, das Maximum ist %3.</translation>
    </message>
    <message>
        <source>The image %1 is damaged: its size cannot be read.</source>
        <translation>Das Bild %1 ist beschädigt: Seine Größe lässt sich nicht lesen.</translation>
    </message>
    <message>
        <source>%1 is less than the minimum of %2.</source>
        <translation>%1 liegt unter dem Minimum von %2.</translation>
    </message>
    <message>
        <source>%1 is more than the maximum of %2.</source>
        <translation>%1 liegt über dem Maximum von %2.</translation>
    </message>
    <message>
        <source>%1 is neither true nor false.</source>
        <translation>%1 ist weder true noch false.</translation>
    </message>
    <message>
        <source>The text is too short: minimum length %1.</source>
        <translation>Der Text ist zu kurz: Mindestlänge %1.</translation>
    </message>
    <message>
        <source>The text is too long: maximum length %1.</source>
        <translation>Der Text ist zu lang: Höchstlänge %1.</translation>
    </message>
    <message>
        <source>%1 is not an email address.</source>
        <translation>%1 ist keine E-Mail-Adresse.</translation>
    </message>
</context>
<context>
    <name>FieldFunctions</name>
    <message>
        <source>No script of this model that could be loaded exports the function %1.</source>
        <translation>Kein ladbares Skript dieses Modells exportiert die Funktion %1.</translation>
    </message>
    <message>
        <source>The function %1 gives no valid initial value: %2</source>
        <translation>Die Funktion %1 liefert keinen gültigen Anfangswert: %2</translation>
    </message>
    <message>
        <source>%1 is not allowed here.</source>
        <translation>%1 ist hier nicht erlaubt.</translation>
    </message>
    <message>
        <source>These values do not go together.</source>
        <translation>Diese Werte passen nicht zusammen.</translation>
    </message>
</context>
<context>
    <name>FieldMenu</name>
    <message>
        <source>Copy Path</source>
        <translation>Pfad kopieren</translation>
    </message>
    <message>
        <source>Add Entry</source>
        <translation>Eintrag hinzufügen</translation>
    </message>
    <message>
        <source>Add Key…</source>
        <translation>Schlüssel hinzufügen…</translation>
    </message>
    <message>
        <source>Edit as JSON…</source>
        <translation>Als JSON bearbeiten…</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Give a Value</source>
        <translation>Wert setzen</translation>
    </message>
    <message>
        <source>Set to null</source>
        <translation>Auf null setzen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Rename Key…</source>
        <translation>Schlüssel umbenennen…</translation>
    </message>
    <message>
        <source>Rename Key</source>
        <translation>Schlüssel umbenennen</translation>
    </message>
    <message>
        <source>The new key:</source>
        <translation>Neuer Schlüssel:</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Anderer Wert…</translation>
    </message>
    <message>
        <source>Enter a key.</source>
        <translation>Geben Sie einen Schlüssel ein.</translation>
    </message>
    <message>
        <source>The key “%1” is taken.</source>
        <translation>Der Schlüssel „%1“ ist schon vergeben.</translation>
    </message>
    <message>
        <source>“%1” is not allowed as a key here.</source>
        <translation>„%1“ ist hier als Schlüssel nicht erlaubt.</translation>
    </message>
    <message>
        <source>The new value:</source>
        <translation>Neuer Wert:</translation>
    </message>
</context>
<context>
    <name>FileEditor</name>
    <message>
        <source>Choose Image</source>
        <translation>Bild wählen</translation>
    </message>
    <message>
        <source>Choose File</source>
        <translation>Datei wählen</translation>
    </message>
</context>
<context>
    <name>FilePreview</name>
    <message>
        <source>This file cannot be shown here. Save it to open it in another program.</source>
        <translation>Diese Datei lässt sich hier nicht anzeigen. Speichern Sie sie, um sie in einem anderen Programm zu öffnen.</translation>
    </message>
    <message>
        <source>… Save the file to read the rest.</source>
        <translation>… Speichern Sie die Datei, um den Rest zu lesen.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Save File</source>
        <translation>Datei speichern</translation>
    </message>
</context>
<context>
    <name>Filter</name>
    <message>
        <source>Expected &quot;and&quot; or &quot;or&quot;. A value of several words needs quotes.</source>
        <translation>Erwartet wurde „and“ oder „or“. Ein Wert aus mehreren Wörtern braucht Anführungszeichen.</translation>
    </message>
    <message>
        <source>At character %1 of the filter: %2</source>
        <translation>Bei Zeichen %1 des Filters: %2</translation>
    </message>
    <message>
        <source>At the end of the filter: %1</source>
        <translation>Am Ende des Filters: %1</translation>
    </message>
    <message>
        <source>Expected a closing parenthesis.</source>
        <translation>Erwartet wurde eine schließende Klammer.</translation>
    </message>
    <message>
        <source>A quote is not closed.</source>
        <translation>Ein Anführungszeichen wird nicht geschlossen.</translation>
    </message>
    <message>
        <source>Expected the path of a field, such as name or system.level.</source>
        <translation>Erwartet wurde der Pfad eines Felds, etwa name oder system.level.</translation>
    </message>
    <message>
        <source>Expected a value.</source>
        <translation>Erwartet wurde ein Wert.</translation>
    </message>
    <message>
        <source>Expected one of: %1.</source>
        <translation>Erwartet wurde eines von: %1.</translation>
    </message>
    <message>
        <source>The filter is nested deeper than %1 levels.</source>
        <translation>Der Filter ist tiefer als %1 Ebenen verschachtelt.</translation>
    </message>
</context>
<context>
    <name>FormulaReader</name>
    <message>
        <source>%1 does not give a finite number.</source>
        <translation>%1 ergibt keine endliche Zahl.</translation>
    </message>
    <message>
        <source>%1 has no value.</source>
        <translation>%1 hat keinen Wert.</translation>
    </message>
    <message>
        <source>%1 needs dice, which are not rolled here.</source>
        <translation>%1 braucht Würfel, doch hier wird nicht gewürfelt.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 ist keine Zahl.</translation>
    </message>
</context>
<context>
    <name>GroupEditor</name>
    <message>
        <source>Add Key…</source>
        <translation>Schlüssel hinzufügen…</translation>
    </message>
    <message>
        <source>Kind of %1</source>
        <translation>Art von %1</translation>
    </message>
</context>
<context>
    <name>HtmlEditor</name>
    <message>
        <source>Write…</source>
        <translation>Schreiben…</translation>
    </message>
    <message>
        <source>The field has changed in the meantime.</source>
        <translation>Das Feld wurde inzwischen geändert.</translation>
    </message>
    <message>
        <source>“%1” was also changed elsewhere. Both changes are kept.</source>
        <translation>„%1“ wurde auch anderswo geändert. Beide Änderungen bleiben erhalten.</translation>
    </message>
</context>
<context>
    <name>ImportDialog</name>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Choose a folder or files to import.</source>
        <translation>Wählen Sie einen Ordner oder Dateien für den Import.</translation>
    </message>
    <message>
        <source>There is no file or folder “%1”.</source>
        <translation>Es gibt keine Datei und keinen Ordner „%1“.</translation>
    </message>
    <message>
        <source>Say where to save the new world.</source>
        <translation>Geben Sie an, wo die neue Welt gespeichert werden soll.</translation>
    </message>
    <message>
        <source>There is a file of that name already. Choose another.</source>
        <translation>Eine Datei dieses Namens gibt es schon. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>F&amp;older…</source>
        <translation>&amp;Ordner…</translation>
    </message>
    <message>
        <source>F&amp;iles…</source>
        <translation>&amp;Dateien…</translation>
    </message>
    <message>
        <source>&amp;From:</source>
        <translation>&amp;Quelle:</translation>
    </message>
    <message>
        <source>Import a Folder</source>
        <translation>Ordner importieren</translation>
    </message>
    <message>
        <source>Import Files</source>
        <translation>Dateien importieren</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The world’s own documents</source>
        <translation>Eigene Dokumente der Welt</translation>
    </message>
    <message>
        <source>&amp;Loose files go to:</source>
        <translation>&amp;Einzelne Dateien nach:</translation>
    </message>
    <message>
        <source>&amp;Change…</source>
        <translation>Ä&amp;ndern…</translation>
    </message>
    <message>
        <source>&amp;Save the world as:</source>
        <translation>Welt &amp;speichern unter:</translation>
    </message>
    <message>
        <source>My World</source>
        <translation>Meine Welt</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>%1 (collection)</source>
        <translation>%1 (Sammlung)</translation>
    </message>
    <message>
        <source>The collection of the file’s name, or else the world</source>
        <translation>Die Sammlung mit dem Namen der Datei, sonst die Welt</translation>
    </message>
    <message>
        <source>Choose a pack or a collection, or type the name of a new one. Systems and modules bring their own, and a file of records may be named after its collection.</source>
        <translation>Wählen Sie ein Kompendium oder eine Sammlung, oder geben Sie einen neuen Namen ein. Systeme und Module bringen eigene mit, und eine Datei mit Datensätzen darf wie ihre Sammlung heißen.</translation>
    </message>
    <message>
        <source>The folder of a Foundry system, module, world or pack, a .db file, JSON, YAML or CSV files, a Sapling project, or records as JSON or JSON Lines. Documents that are here already are updated.</source>
        <translation>Der Ordner eines Systems, eines Moduls, einer Welt oder eines Kompendiums aus Foundry, eine .db-Datei, JSON-, YAML- oder CSV-Dateien, ein Sapling-Projekt oder Datensätze als JSON oder JSON Lines. Schon vorhandene Dokumente werden aktualisiert.</translation>
    </message>
    <message>
        <source>Documents and packs (*.json *.jsonl *.ndjson *.yml *.yaml *.db *.csv *.tsv);;All files (*)</source>
        <translation>Dokumente und Kompendien (*.json *.jsonl *.ndjson *.yml *.yaml *.db *.csv *.tsv);;Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>ImportPlanner</name>
    <message>
        <source>There is no such file or folder.</source>
        <translation>Diese Datei oder diesen Ordner gibt es nicht.</translation>
    </message>
    <message>
        <source>Only JSON, JSON Lines, YAML and NeDB (.db) files can be imported.</source>
        <translation>Nur JSON-, JSON-Lines-, YAML- und NeDB-Dateien (.db) lassen sich importieren.</translation>
    </message>
    <message>
        <source>This package has no pack %1.</source>
        <translation>Dieses Paket hat kein Kompendium %1.</translation>
    </message>
    <message>
        <source>The folder holds no JSON or YAML files, and no database.</source>
        <translation>Der Ordner enthält weder JSON- oder YAML-Dateien noch eine Datenbank.</translation>
    </message>
</context>
<context>
    <name>Importer</name>
    <message>
        <source>Its id is taken by %1.</source>
        <translation>Die ID wird schon von %1 verwendet.</translation>
    </message>
    <message>
        <source>The pack %1 cannot hold %2.</source>
        <translation>Das Kompendium %1 kann keine %2 enthalten.</translation>
    </message>
    <message>
        <source>It was imported without being migrated: %1</source>
        <translation>Es wurde ohne Migration importiert: %1</translation>
    </message>
</context>
<context>
    <name>JobDialog</name>
    <message>
        <source>Cancelling…</source>
        <translation>Wird abgebrochen…</translation>
    </message>
</context>
<context>
    <name>Kind</name>
    <message>
        <source>Actor</source>
        <translation>Akteur</translation>
    </message>
    <message>
        <source>Actors</source>
        <translation>Akteure</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Gegenstand</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Gegenstände</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Effekt</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>Effekte</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Journals</source>
        <translation>Journale</translation>
    </message>
    <message>
        <source>Roll Table</source>
        <translation>Würfeltabelle</translation>
    </message>
    <message>
        <source>Roll Tables</source>
        <translation>Würfeltabellen</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Szene</translation>
    </message>
    <message>
        <source>Scenes</source>
        <translation>Szenen</translation>
    </message>
    <message>
        <source>Macro</source>
        <translation>Makro</translation>
    </message>
    <message>
        <source>Macros</source>
        <translation>Makros</translation>
    </message>
    <message>
        <source>Playlist</source>
        <translation>Wiedergabeliste</translation>
    </message>
    <message>
        <source>Playlists</source>
        <translation>Wiedergabelisten</translation>
    </message>
    <message>
        <source>Card Stack</source>
        <translation>Kartenstapel</translation>
    </message>
    <message>
        <source>Card Stacks</source>
        <translation>Kartenstapel</translation>
    </message>
    <message>
        <source>Adventure</source>
        <translation>Abenteuer</translation>
    </message>
    <message>
        <source>Adventures</source>
        <translation>Abenteuer</translation>
    </message>
    <message>
        <source>Encounter</source>
        <translation>Begegnung</translation>
    </message>
    <message>
        <source>Encounters</source>
        <translation>Begegnungen</translation>
    </message>
    <message>
        <source>Chat Message</source>
        <translation>Chatnachricht</translation>
    </message>
    <message>
        <source>Chat Messages</source>
        <translation>Chatnachrichten</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Users</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Explored Area</source>
        <translation>Erkundeter Bereich</translation>
    </message>
    <message>
        <source>Explored Areas</source>
        <translation>Erkundete Bereiche</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Folders</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Kategorie</translation>
    </message>
    <message>
        <source>Categories</source>
        <translation>Kategorien</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Cards</source>
        <translation>Karten</translation>
    </message>
    <message>
        <source>Combatant</source>
        <translation>Kampfteilnehmer</translation>
    </message>
    <message>
        <source>Combatants</source>
        <translation>Kampfteilnehmer</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>Tokens</source>
        <translation>Tokens</translation>
    </message>
    <message>
        <source>Token Override</source>
        <translation>Token-Anpassung</translation>
    </message>
    <message>
        <source>Token Overrides</source>
        <translation>Token-Anpassungen</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Region</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Regionen</translation>
    </message>
    <message>
        <source>Behavior</source>
        <translation>Verhalten</translation>
    </message>
    <message>
        <source>Behaviors</source>
        <translation>Verhaltensweisen</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Zeichnung</translation>
    </message>
    <message>
        <source>Drawings</source>
        <translation>Zeichnungen</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Lichtquelle</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>Lichtquellen</translation>
    </message>
    <message>
        <source>Map Note</source>
        <translation>Kartennotiz</translation>
    </message>
    <message>
        <source>Map Notes</source>
        <translation>Kartennotizen</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Geräusch</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Geräusche</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Schablone</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Schablonen</translation>
    </message>
    <message>
        <source>Tile</source>
        <translation>Kachel</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Kacheln</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Wand</translation>
    </message>
    <message>
        <source>Walls</source>
        <translation>Wände</translation>
    </message>
</context>
<context>
    <name>Labels</name>
    <message>
        <source>World</source>
        <translation>Welt</translation>
    </message>
    <message>
        <source>(no name)</source>
        <translation>(ohne Namen)</translation>
    </message>
</context>
<context>
    <name>ListChooser</name>
    <message>
        <source>Choose a List for %1</source>
        <translation>Liste für %1 wählen</translation>
    </message>
    <message>
        <source>Find a list by its name or an entry</source>
        <translation>Liste nach Name oder Eintrag suchen</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listen</translation>
    </message>
    <message>
        <source>Entries of the list</source>
        <translation>Einträge der Liste</translation>
    </message>
    <message>
        <source>Shown as</source>
        <translation>Angezeigt</translation>
    </message>
    <message>
        <source>Stored as</source>
        <translation>Gespeichert</translation>
    </message>
    <message>
        <source>Use This List</source>
        <translation>Liste verwenden</translation>
    </message>
    <message>
        <source>The list is only offered: other values stay valid.</source>
        <translation>Die Liste ist nur ein Vorschlag: Andere Werte bleiben gültig.</translation>
    </message>
    <message>
        <source>Choose List…</source>
        <translation>Liste wählen…</translation>
    </message>
    <message>
        <source>Use No List</source>
        <translation>Keine Liste verwenden</translation>
    </message>
    <message>
        <source>Find List Automatically</source>
        <translation>Liste automatisch finden</translation>
    </message>
</context>
<context>
    <name>LoginDialog</name>
    <message>
        <source>Log In to %1</source>
        <translation>Bei %1 anmelden</translation>
    </message>
    <message>
        <source>Log In</source>
        <translation>Anmelden</translation>
    </message>
    <message>
        <source> or </source>
        <translation> oder </translation>
    </message>
    <message>
        <source>&amp;User:</source>
        <translation>&amp;Benutzer:</translation>
    </message>
    <message>
        <source>&amp;Password:</source>
        <translation>&amp;Passwort:</translation>
    </message>
    <message>
        <source>Go On as a &amp;Visitor</source>
        <translation>Als &amp;Gast fortfahren</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Document</source>
        <translation>Do&amp;kument</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Erscheinungsbild</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Gehe zu</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>About Sheetsmith</source>
        <translation>Über Sheetsmith</translation>
    </message>
    <message>
        <source>Sheetsmith %1

An editor for tabletop game data.
It runs on Qt %2.</source>
        <translation>Sheetsmith %1

Ein Editor für Rollenspieldaten.
Läuft mit Qt %2.</translation>
    </message>
    <message>
        <source>No worlds yet</source>
        <translation>Noch keine Welten</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Users</source>
        <translation>Be&amp;nutzer</translation>
    </message>
</context>
<context>
    <name>MigrationReader</name>
    <message>
        <source>A migration has no such key.</source>
        <translation>Eine Migration hat keinen solchen Schlüssel.</translation>
    </message>
    <message>
        <source>a list of steps</source>
        <translation>eine Liste von Schritten</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>A migration&apos;s script must export a function named migrate.</source>
        <translation>Das Skript einer Migration muss eine Funktion namens migrate exportieren.</translation>
    </message>
    <message>
        <source>Expected %1, but found %2.</source>
        <translation>Erwartet: %1. Gefunden: %2.</translation>
    </message>
    <message>
        <source>Expected a type such as &quot;Actor.character&quot;, but found %1.</source>
        <translation>Erwartet: ein Typ wie &quot;Actor.character&quot;. Gefunden: %1.</translation>
    </message>
    <message>
        <source>a path such as &quot;system.hp&quot;</source>
        <translation>ein Pfad wie &quot;system.hp&quot;</translation>
    </message>
    <message>
        <source>A step cannot change %1. Embedded documents are reached through their own type.</source>
        <translation>Ein Schritt kann %1 nicht ändern. Eingebettete Dokumente werden über ihren eigenen Typ erreicht.</translation>
    </message>
    <message>
        <source>Expected one of %1, but found %2.</source>
        <translation>Erwartet: eines von %1. Gefunden: %2.</translation>
    </message>
    <message>
        <source>The operation %1 needs this key.</source>
        <translation>Die Operation %1 braucht diesen Schlüssel.</translation>
    </message>
    <message>
        <source>The operation %1 has no such key.</source>
        <translation>Die Operation %1 hat keinen solchen Schlüssel.</translation>
    </message>
    <message>
        <source>a kind and a subtype</source>
        <translation>eine Dokumentart und ein Untertyp</translation>
    </message>
    <message>
        <source>a subtype&apos;s name</source>
        <translation>der Name eines Untertyps</translation>
    </message>
    <message>
        <source>an object of paths and values</source>
        <translation>ein Objekt aus Pfaden und Werten</translation>
    </message>
    <message>
        <source>another path with as many * as &quot;from&quot;</source>
        <translation>ein anderer Pfad mit ebenso vielen * wie &quot;from&quot;</translation>
    </message>
    <message>
        <source>an object of old and new values</source>
        <translation>ein Objekt aus alten und neuen Werten</translation>
    </message>
    <message>
        <source>a key</source>
        <translation>ein Schlüssel</translation>
    </message>
    <message>
        <source>A repeatable step would map the new value once more.</source>
        <translation>Ein wiederholbarer Schritt würde den neuen Wert noch einmal ersetzen.</translation>
    </message>
    <message>
        <source>%1 has the same number.</source>
        <translation>%1 hat dieselbe Nummer.</translation>
    </message>
    <message>
        <source>Migrations are numbered from 1 without gaps, but number %1 is missing.</source>
        <translation>Migrationen werden ab 1 lückenlos nummeriert, doch Nummer %1 fehlt.</translation>
    </message>
</context>
<context>
    <name>MigrationView</name>
    <message>
        <source>Find a document</source>
        <translation>Dokument suchen</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Document and field</source>
        <translation>Dokument und Feld</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>Documents that change: %L1</source>
        <translation>Dokumente, die sich ändern: %L1</translation>
    </message>
    <message>
        <source>No document changes</source>
        <translation>Kein Dokument ändert sich</translation>
    </message>
    <message>
        <source>Fail: %L1</source>
        <translation>Schlagen fehl: %L1</translation>
    </message>
    <message>
        <source>Turn invalid: %L1</source>
        <translation>Werden ungültig: %L1</translation>
    </message>
    <message>
        <source>More migrations: %L1</source>
        <translation>Weitere Migrationen: %L1</translation>
    </message>
    <message>
        <source>No migration is needed.</source>
        <translation>Es ist keine Migration nötig.</translation>
    </message>
    <message>
        <source>These fail, and stay as they are</source>
        <translation>Diese schlagen fehl und bleiben unverändert</translation>
    </message>
    <message>
        <source>These turn invalid, and keep their values</source>
        <translation>Diese werden ungültig und behalten ihre Werte</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Meldungen</translation>
    </message>
    <message>
        <source>More: %L1</source>
        <translation>Weitere: %L1</translation>
    </message>
    <message>
        <source>These change (%L1)</source>
        <translation>Diese ändern sich (%L1)</translation>
    </message>
    <message>
        <source>Only the order of its keys</source>
        <translation>Nur die Reihenfolge der Schlüssel</translation>
    </message>
</context>
<context>
    <name>MigrationsDialog</name>
    <message>
        <source>Migrations</source>
        <translation>Migrationen</translation>
    </message>
    <message>
        <source>&amp;Versions</source>
        <translation>&amp;Versionen</translation>
    </message>
    <message>
        <source>Package and migration</source>
        <translation>Paket und Migration</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Failed documents</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>A package’s migrations carry the documents along when its fields change. Each runs once, after a backup.</source>
        <translation>Die Migrationen eines Pakets passen die Dokumente an, wenn sich seine Felder ändern. Jede läuft einmal, nach einer Sicherung.</translation>
    </message>
    <message>
        <source>&amp;Log</source>
        <translation>&amp;Protokoll</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Package</source>
        <translation>Paket</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Vorgang</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Migrations that ran together share their counts of documents.</source>
        <translation>Gemeinsam gelaufene Migrationen teilen sich ihre Dokumentzahlen.</translation>
    </message>
    <message>
        <source>&amp;Backups</source>
        <translation>&amp;Sicherungen</translation>
    </message>
    <message>
        <source>Ran migration %1</source>
        <translation>Migration %1 ausgeführt</translation>
    </message>
    <message>
        <source>Retried migration %1</source>
        <translation>Migration %1 erneut versucht</translation>
    </message>
    <message>
        <source>Undone, back to version %1</source>
        <translation>Rückgängig gemacht, zurück zu Version %1</translation>
    </message>
    <message>
        <source>Redone, on to version %1</source>
        <translation>Wiederholt, weiter zu Version %1</translation>
    </message>
    <message>
        <source>Restored a backup of version %1</source>
        <translation>Sicherung von Version %1 wiederhergestellt</translation>
    </message>
    <message>
        <source>Reading the packages</source>
        <translation>Pakete werden gelesen</translation>
    </message>
    <message>
        <source>This cannot be taken from the packages’ folders.</source>
        <translation>Dies lässt sich nicht aus den Ordnern der Pakete übernehmen.</translation>
    </message>
    <message>
        <source>With the packages as their folders have them, and the documents that failed before:</source>
        <translation>Mit den Paketen, wie sie in ihren Ordnern liegen, und den zuvor fehlgeschlagenen Dokumenten:</translation>
    </message>
    <message>
        <source>No migration is due.</source>
        <translation>Keine Migration ist fällig.</translation>
    </message>
    <message>
        <source>This migration has run already. Running it again would do this:</source>
        <translation>Diese Migration ist schon gelaufen. Ein erneuter Lauf würde Folgendes bewirken:</translation>
    </message>
    <message>
        <source>&amp;Dry Run…</source>
        <translation>Probe&amp;lauf…</translation>
    </message>
    <message>
        <source>Retry &amp;Failed Documents</source>
        <translation>&amp;Fehlgeschlagene erneut versuchen</translation>
    </message>
    <message>
        <source>Run &amp;Again…</source>
        <translation>&amp;Erneut ausführen…</translation>
    </message>
</context>
<context>
    <name>ModuleDialog</name>
    <message>
        <source>Export as a Module</source>
        <translation>Als Modul exportieren</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation>&amp;Titel:</translation>
    </message>
    <message>
        <source>&amp;Id:</source>
        <translation>&amp;ID:</translation>
    </message>
    <message>
        <source>The name of the module&apos;s folder, and part of every link into it.</source>
        <translation>Der Name des Modulordners und Teil jedes Links in das Modul.</translation>
    </message>
    <message>
        <source>&amp;Version:</source>
        <translation>&amp;Version:</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>&amp;Wählen…</translation>
    </message>
    <message>
        <source>In &amp;folder:</source>
        <translation>Im &amp;Ordner:</translation>
    </message>
    <message>
        <source>In Foundry’s Data/modules it is installed at once. Links among the chosen documents will point into the module.</source>
        <translation>In Foundrys Data/modules ist es sofort installiert. Links zwischen den gewählten Dokumenten zeigen dann in das Modul.</translation>
    </message>
    <message>
        <source>Export to Folder</source>
        <translation>In Ordner exportieren</translation>
    </message>
    <message>
        <source>Choose a folder to export to.</source>
        <translation>Wählen Sie einen Zielordner.</translation>
    </message>
    <message>
        <source>Choose what to export.</source>
        <translation>Wählen Sie, was exportiert werden soll.</translation>
    </message>
    <message>
        <source>That is the system’s id. Foundry could not tell the module’s packs from the system’s.</source>
        <translation>Das ist die ID des Systems. Foundry könnte die Kompendien von Modul und System nicht unterscheiden.</translation>
    </message>
</context>
<context>
    <name>ModuleReader</name>
    <message>
        <source>A script cannot import. To share functions, give them to a model that others extend.</source>
        <translation>Ein Skript kann nichts importieren. Gemeinsame Funktionen gehören in ein Modell, von dem andere erben.</translation>
    </message>
    <message>
        <source>Export each method by name, as in: export function prepareDerivedData() {}</source>
        <translation>Exportieren Sie jede Methode mit Namen, etwa so: export function prepareDerivedData() {}</translation>
    </message>
</context>
<context>
    <name>MoveDialog</name>
    <message>
        <source>Move To</source>
        <translation>Verschieben nach</translation>
    </message>
    <message>
        <source>Copy To</source>
        <translation>Kopieren nach</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Packs and folders</source>
        <translation>Kompendien und Ordner</translation>
    </message>
</context>
<context>
    <name>NodeRuntime</name>
    <message>
        <source>Node.js %1 or later is needed, and was not found.</source>
        <translation>Node.js %1 oder neuer wird benötigt, wurde aber nicht gefunden.</translation>
    </message>
    <message>
        <source>Node.js %1 or later is needed, but this is %2.</source>
        <translation>Node.js %1 oder neuer wird benötigt, vorhanden ist aber %2.</translation>
    </message>
    <message>
        <source>Confined by bubblewrap and Node’s permission model: no network, no writing, and no reading of your other files.</source>
        <translation>Abgeschottet durch bubblewrap und das Berechtigungsmodell von Node: kein Netzwerk, kein Schreiben, kein Lesen Ihrer anderen Dateien.</translation>
    </message>
    <message>
        <source>Confined by bubblewrap: no network, no writing, and no reading of your other files.</source>
        <translation>Abgeschottet durch bubblewrap: kein Netzwerk, kein Schreiben, kein Lesen Ihrer anderen Dateien.</translation>
    </message>
    <message>
        <source>Confined by Node’s permission model: no writing, and no reading of your other files. The network is not blocked.</source>
        <translation>Abgeschottet durch das Berechtigungsmodell von Node: kein Schreiben, kein Lesen Ihrer anderen Dateien. Das Netzwerk ist nicht gesperrt.</translation>
    </message>
    <message>
        <source>Not confined: Node.js %1 has no permission model, so a harmful script could reach your files and the network.</source>
        <translation>Nicht abgeschottet: Node.js %1 hat kein Berechtigungsmodell, daher könnte ein schädliches Skript Ihre Dateien und das Netzwerk erreichen.</translation>
    </message>
</context>
<context>
    <name>NumberEditor</name>
    <message>
        <source>Enter a number.</source>
        <translation>Geben Sie eine Zahl ein.</translation>
    </message>
    <message>
        <source>Write the number without thousands separators.</source>
        <translation>Schreiben Sie die Zahl ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
</context>
<context>
    <name>ObjectCommands</name>
    <message>
        <source>Web Link</source>
        <translation>Weblink</translation>
    </message>
    <message>
        <source>The web or mail address:</source>
        <translation>Web- oder E-Mail-Adresse:</translation>
    </message>
    <message>
        <source>An address starts with https://, http:// or mailto:.</source>
        <translation>Eine Adresse beginnt mit https://, http:// oder mailto:.</translation>
    </message>
    <message>
        <source>Open Link</source>
        <translation>Link öffnen</translation>
    </message>
    <message>
        <source>Change Address…</source>
        <translation>Adresse ändern…</translation>
    </message>
    <message>
        <source>Remove Link</source>
        <translation>Link entfernen</translation>
    </message>
    <message>
        <source>Change Label…</source>
        <translation>Bezeichnung ändern…</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Link</translation>
    </message>
    <message>
        <source>The label, or nothing for the document&apos;s name:</source>
        <translation>Bezeichnung, oder leer für den Namen des Dokuments:</translation>
    </message>
    <message>
        <source>Change Target…</source>
        <translation>Ziel ändern…</translation>
    </message>
    <message>
        <source>Describe Image…</source>
        <translation>Bild beschreiben…</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>The text for those who cannot see the image:</source>
        <translation>Text für alle, die das Bild nicht sehen können:</translation>
    </message>
    <message>
        <source>Image Width…</source>
        <translation>Bildbreite…</translation>
    </message>
    <message>
        <source>The width in pixels, or nothing for the image&apos;s own:</source>
        <translation>Breite in Pixeln, oder leer für die Originalbreite:</translation>
    </message>
    <message>
        <source>The width must be a whole number above zero.</source>
        <translation>Die Breite muss eine ganze Zahl über null sein.</translation>
    </message>
</context>
<context>
    <name>OperationStep</name>
    <message>
        <source>The entry to add or take out is missing.</source>
        <translation>Der Eintrag zum Hinzufügen oder Entfernen fehlt.</translation>
    </message>
    <message>
        <source>A list cannot be multiplied.</source>
        <translation>Eine Liste lässt sich nicht multiplizieren.</translation>
    </message>
    <message>
        <source>%1 is not a list.</source>
        <translation>%1 ist keine Liste.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 ist keine Zahl.</translation>
    </message>
    <message>
        <source>This field holds neither a number nor a list.</source>
        <translation>Dieses Feld enthält weder eine Zahl noch eine Liste.</translation>
    </message>
    <message>
        <source>%1 is not a plain number, so nothing is calculated with it.</source>
        <translation>%1 ist keine einfache Zahl, daher wird damit nicht gerechnet.</translation>
    </message>
    <message>
        <source>The result is too large.</source>
        <translation>Das Ergebnis ist zu groß.</translation>
    </message>
    <message>
        <source>It had no value, which counts as 0.</source>
        <translation>Es hatte keinen Wert, was als 0 zählt.</translation>
    </message>
    <message>
        <source>Change %1 in bulk</source>
        <translation>%1 gesammelt ändern</translation>
    </message>
    <message>
        <source>Change several fields in bulk</source>
        <translation>Mehrere Felder gesammelt ändern</translation>
    </message>
    <message>
        <source>It has no such field, so it stays as it is.</source>
        <translation>Es hat kein solches Feld und bleibt daher unverändert.</translation>
    </message>
    <message>
        <source>These have no such field, so they stay as they are.</source>
        <translation>Diese haben kein solches Feld und bleiben daher unverändert.</translation>
    </message>
    <message>
        <source>%1 documents of the type %2</source>
        <translation>%1 Dokumente vom Typ %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not PATH=VALUE, PATH+=VALUE, PATH-=VALUE or PATH*=NUMBER.</source>
        <translation>„%1“ ist nicht PATH=VALUE, PATH+=VALUE, PATH-=VALUE oder PATH*=NUMBER.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number such as 1.1 or 110%.</source>
        <translation>„%1“ ist keine Zahl wie 1.1 oder 110%.</translation>
    </message>
    <message>
        <source>Working out the changes</source>
        <translation>Änderungen werden ermittelt</translation>
    </message>
</context>
<context>
    <name>OptionInputs</name>
    <message>
        <source>Not set</source>
        <translation>Nicht gesetzt</translation>
    </message>
    <message>
        <source>Nothing to choose yet</source>
        <translation>Noch nichts zur Auswahl</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>The lowest role, owner or anyone. Give two to tell reading from writing: anyone, admin</source>
        <translation>Die niedrigste Rolle, owner oder anyone. Zwei Angaben trennen Lesen und Schreiben: anyone, admin</translation>
    </message>
</context>
<context>
    <name>OwnershipDialog</name>
    <message>
        <source>Ownership</source>
        <translation>Besitzrechte</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message numerus="yes">
        <source>%n document(s)</source>
        <translation>
            <numerusform>%n Dokument</numerusform>
            <numerusform>%n Dokumente</numerusform>
        </translation>
    </message>
    <message>
        <source>Ownership of %1</source>
        <translation>Besitzrechte an %1</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>As the journal</source>
        <translation>Wie das Journal</translation>
    </message>
    <message>
        <source>As everyone</source>
        <translation>Wie alle</translation>
    </message>
    <message>
        <source>Game masters own everything. Visitors get what everyone gets, but change nothing.</source>
        <translation>Der Spielleitung gehört alles. Gäste erhalten, was alle erhalten, ändern aber nichts.</translation>
    </message>
    <message>
        <source>Change the ownership of %1</source>
        <translation>Besitzrechte an %1 ändern</translation>
    </message>
    <message>
        <source>None: does not see it</source>
        <translation>Keine: sieht es nicht</translation>
    </message>
    <message>
        <source>Limited: sees its name and image</source>
        <translation>Eingeschränkt: sieht Name und Bild</translation>
    </message>
    <message>
        <source>Observer: reads it, without secrets</source>
        <translation>Beobachter: liest es, ohne Geheimnisse</translation>
    </message>
    <message>
        <source>Owner: reads and changes it</source>
        <translation>Besitzer: liest und ändert es</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
</context>
<context>
    <name>PackChooser</name>
    <message>
        <source>&amp;Everything</source>
        <translation>&amp;Alles</translation>
    </message>
    <message>
        <source>Packs to export</source>
        <translation>Zu exportierende Kompendien</translation>
    </message>
    <message>
        <source>World: %1</source>
        <translation>Welt: %1</translation>
    </message>
    <message>
        <source>Documents:</source>
        <translation>Dokumente:</translation>
    </message>
    <message>
        <source>The &amp;users too, without their passwords</source>
        <translation>Auch die &amp;Benutzer, ohne ihre Passwörter</translation>
    </message>
</context>
<context>
    <name>PackageExport</name>
    <message>
        <source>The package&apos;s own code and styles are not part of the export.</source>
        <translation>Der eigene Code und die Stile des Pakets sind nicht Teil des Exports.</translation>
    </message>
    <message>
        <source>The packs are not included. Export them as LevelDB into the folder &quot;packs&quot;.</source>
        <translation>Die Kompendien sind nicht enthalten. Exportieren Sie sie als LevelDB in den Ordner „packs“.</translation>
    </message>
    <message>
        <source>Its subtype declares no fields, so Foundry gets no class for this script.</source>
        <translation>Sein Untertyp deklariert keine Felder, daher erhält Foundry keine Klasse für dieses Skript.</translation>
    </message>
</context>
<context>
    <name>PackageForm</name>
    <message>
        <source>None: keep it in the world only</source>
        <translation>Keiner: nur in der Welt speichern</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>&amp;Durchsuchen…</translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation>&amp;Titel:</translation>
    </message>
    <message>
        <source>&amp;Id:</source>
        <translation>&amp;ID:</translation>
    </message>
    <message>
        <source>&amp;Version:</source>
        <translation>&amp;Version:</translation>
    </message>
    <message>
        <source>&amp;Folder:</source>
        <translation>&amp;Ordner:</translation>
    </message>
    <message>
        <source>Apply writes the package&apos;s files into this folder.</source>
        <translation>„Anwenden“ schreibt die Dateien des Pakets in diesen Ordner.</translation>
    </message>
    <message>
        <source>The Package&apos;s Folder</source>
        <translation>Ordner des Pakets</translation>
    </message>
    <message>
        <source>This folder holds a package already.</source>
        <translation>Dieser Ordner enthält schon ein Paket.</translation>
    </message>
    <message>
        <source>This is a file, not a folder.</source>
        <translation>Dies ist eine Datei, kein Ordner.</translation>
    </message>
</context>
<context>
    <name>PackagesDialog</name>
    <message>
        <source>Packages</source>
        <translation>Pakete</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Hinzufügen…</translation>
    </message>
    <message>
        <source>System and modules</source>
        <translation>System und Module</translation>
    </message>
    <message>
        <source>Add &amp;Folder…</source>
        <translation>&amp;Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Image folders</source>
        <translation>Bildordner</translation>
    </message>
    <message>
        <source>Where to look for images: Foundry’s “Data” folder, and its “public” folder for the icons that come with it.</source>
        <translation>Wo nach Bildern gesucht wird: im Ordner „Data“ von Foundry und, für die mitgelieferten Symbole, in dessen Ordner „public“.</translation>
    </message>
    <message>
        <source>System</source>
        <translation>System</translation>
    </message>
    <message>
        <source>World</source>
        <translation>Welt</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>Modul</translation>
    </message>
    <message>
        <source>Add a System or Module</source>
        <translation>System oder Modul hinzufügen</translation>
    </message>
    <message>
        <source>Adding the package</source>
        <translation>Paket wird hinzugefügt</translation>
    </message>
    <message>
        <source>The package could not be added.</source>
        <translation>Das Paket konnte nicht hinzugefügt werden.</translation>
    </message>
    <message>
        <source>Add an Image Folder</source>
        <translation>Bildordner hinzufügen</translation>
    </message>
    <message>
        <source>The image folders could not be changed.</source>
        <translation>Die Bildordner konnten nicht geändert werden.</translation>
    </message>
    <message>
        <source>Schemas</source>
        <translation>Schemas</translation>
    </message>
    <message>
        <source>Read &amp;Schemas…</source>
        <translation>&amp;Schemas lesen…</translation>
    </message>
    <message>
        <source>The world keeps a copy of each, which follows its folder. Turning a module off keeps all its documents and values.</source>
        <translation>Die Welt hält von jedem eine Kopie, die seinem Ordner folgt. Wird ein Modul deaktiviert, bleiben alle seine Dokumente und Werte erhalten.</translation>
    </message>
    <message>
        <source>Model files and scripts</source>
        <translation>Modelldateien und Skripte</translation>
    </message>
    <message>
        <source>Model files</source>
        <translation>Modelldateien</translation>
    </message>
    <message>
        <source>Read from its scripts</source>
        <translation>Aus Skripten gelesen</translation>
    </message>
    <message>
        <source>Guessed from template.json</source>
        <translation>Aus template.json erschlossen</translation>
    </message>
    <message>
        <source>Guessed from documents</source>
        <translation>Aus Dokumenten erschlossen</translation>
    </message>
    <message>
        <source>Run its scripts to get the real types, labels and limits of its fields</source>
        <translation>Seine Skripte ausführen, um die echten Typen, Bezeichnungen und Grenzen der Felder zu erhalten</translation>
    </message>
    <message>
        <source>Its folder is gone. Add it again from where it is now.</source>
        <translation>Sein Ordner ist nicht mehr da. Fügen Sie es vom neuen Ort aus erneut hinzu.</translation>
    </message>
    <message>
        <source>It has no scripts that declare fields.</source>
        <translation>Es hat keine Skripte, die Felder deklarieren.</translation>
    </message>
    <message>
        <source>The module could not be turned on or off.</source>
        <translation>Das Modul konnte nicht aktiviert oder deaktiviert werden.</translation>
    </message>
    <message>
        <source>Add &amp;Without Them</source>
        <translation>Oh&amp;ne Skripte hinzufügen</translation>
    </message>
    <message>
        <source>The schemas could not be read.</source>
        <translation>Die Schemas konnten nicht gelesen werden.</translation>
    </message>
    <message>
        <source>Reading schemas</source>
        <translation>Schemas werden gelesen</translation>
    </message>
    <message>
        <source>The world now has a fresh copy of %1.</source>
        <translation>Die Welt hat jetzt eine frische Kopie von %1.</translation>
    </message>
</context>
<context>
    <name>PlanChangesModel</name>
    <message>
        <source>%1 (new)</source>
        <translation>%1 (neu)</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Dokument</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
</context>
<context>
    <name>PlanDialog</name>
    <message>
        <source>&amp;Apply</source>
        <translation>&amp;Anwenden</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Nichts wurde geändert.</translation>
    </message>
</context>
<context>
    <name>PlanRemarksModel</name>
    <message>
        <source>Line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Dokument</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Ursache</translation>
    </message>
</context>
<context>
    <name>PruneDialog</name>
    <message>
        <source>Prune the History</source>
        <translation>Verlauf bereinigen</translation>
    </message>
    <message>
        <source>&amp;Prune…</source>
        <translation>&amp;Bereinigen…</translation>
    </message>
    <message>
        <source>Forget changes &amp;older than</source>
        <translation>Änderungen &amp;vergessen, die älter sind als</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source> days</source>
        <translation> Tage</translation>
    </message>
    <message>
        <source>Pruning makes the world&apos;s file smaller, and changes no document. The changes that it forgets can no longer be undone, their revisions go, and what they deleted leaves the trash for good.</source>
        <translation>Das Bereinigen verkleinert die Datei der Welt und ändert kein Dokument. Vergessene Änderungen lassen sich nicht mehr rückgängig machen, ihre Revisionen entfallen, und was sie gelöscht haben, verschwindet endgültig aus dem Papierkorb.</translation>
    </message>
    <message>
        <source>No change is that old.</source>
        <translation>Keine Änderung ist so alt.</translation>
    </message>
    <message>
        <source>Forget these for good? This cannot be undone.</source>
        <translation>Diese endgültig vergessen? Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Changes: %L1
Documents in the trash: %L2</source>
        <translation>Änderungen: %L1
Dokumente im Papierkorb: %L2</translation>
    </message>
    <message>
        <source>&amp;Prune</source>
        <translation>&amp;Bereinigen</translation>
    </message>
    <message>
        <source>Forget &amp;all changes</source>
        <translation>&amp;Alle Änderungen vergessen</translation>
    </message>
    <message>
        <source>The history was not pruned.</source>
        <translation>Der Verlauf wurde nicht bereinigt.</translation>
    </message>
    <message>
        <source>The history was pruned, which gave back %1.</source>
        <translation>Der Verlauf wurde bereinigt. Freigegeben: %1.</translation>
    </message>
</context>
<context>
    <name>PublishJobs</name>
    <message>
        <source>Export to Foundry</source>
        <translation>Nach Foundry exportieren</translation>
    </message>
    <message>
        <source>Package:</source>
        <translation>Paket:</translation>
    </message>
    <message>
        <source>Export JSON Schemas</source>
        <translation>JSON-Schemas exportieren</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Nichts wurde exportiert.</translation>
    </message>
    <message>
        <source>Wrote %L1 files to %2.</source>
        <translation>Nach %2 geschriebene Dateien: %L1.</translation>
    </message>
    <message>
        <source>These files in %1 have other content, and would be replaced:</source>
        <translation>Diese Dateien in %1 haben einen anderen Inhalt und würden ersetzt:</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Ersetzen</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>Print the result as JSON</source>
        <translation>Das Ergebnis als JSON ausgeben</translation>
    </message>
    <message>
        <source>The language of labels and messages, such as de</source>
        <translation>Die Sprache der Beschriftungen und Meldungen, etwa de</translation>
    </message>
    <message>
        <source>Show the help</source>
        <translation>Die Hilfe anzeigen</translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation>Die Version anzeigen</translation>
    </message>
    <message>
        <source>Create a world file</source>
        <translation>Eine Weltdatei erstellen</translation>
    </message>
    <message>
        <source>Embed the game system in this folder, without its packs</source>
        <translation>Das Spielsystem aus diesem Ordner einbetten, ohne seine Kompendien</translation>
    </message>
    <message>
        <source>Embed the module in this folder, without its packs</source>
        <translation>Das Modul aus diesem Ordner einbetten, ohne seine Kompendien</translation>
    </message>
    <message>
        <source>Create the Lantern sample world</source>
        <translation>Die Beispielwelt Lantern erstellen</translation>
    </message>
    <message>
        <source>Importing again updates the documents by id.</source>
        <translation>Ein erneuter Import aktualisiert die Dokumente anhand ihrer ID.</translation>
    </message>
    <message>
        <source>A broken file is named, the rest are imported, and the exit status is 1.</source>
        <translation>Eine fehlerhafte Datei wird genannt, der Rest importiert, und der Exit-Status ist 1.</translation>
    </message>
    <message>
        <source>The format of the files</source>
        <translation>Das Format der Dateien</translation>
    </message>
    <message>
        <source>Only this pack, or this collection of the world</source>
        <translation>Nur dieses Kompendium oder diese Sammlung der Welt</translation>
    </message>
    <message>
        <source>List the top-level documents</source>
        <translation>Die Dokumente der obersten Ebene auflisten</translation>
    </message>
    <message>
        <source>Only this type, such as Actor, Actor.npc or Folder</source>
        <translation>Nur dieser Typ, etwa Actor, Actor.npc oder Folder</translation>
    </message>
    <message>
        <source>Only documents whose name or text has all these words</source>
        <translation>Nur Dokumente, deren Name oder Text alle diese Wörter enthält</translation>
    </message>
    <message>
        <source>Print a document as JSON</source>
        <translation>Ein Dokument als JSON ausgeben</translation>
    </message>
    <message>
        <source>Create a document and print its UUID</source>
        <translation>Ein Dokument erstellen und seine UUID ausgeben</translation>
    </message>
    <message>
        <source>Its values, among them its name</source>
        <translation>Seine Werte, darunter sein Name</translation>
    </message>
    <message>
        <source>Create it inside this document or folder</source>
        <translation>In diesem Dokument oder Ordner erstellen</translation>
    </message>
    <message>
        <source>Create it in this pack</source>
        <translation>In diesem Kompendium erstellen</translation>
    </message>
    <message>
        <source>Change values of a document</source>
        <translation>Werte eines Dokuments ändern</translation>
    </message>
    <message>
        <source>A Foundry update, instead of PATH=VALUE</source>
        <translation>Ein Foundry-Update anstelle von PATH=VALUE</translation>
    </message>
    <message>
        <source>PATH starts at the document, as in system.hp.max=12. The field casts the VALUE.</source>
        <translation>PATH beginnt beim Dokument, wie in system.hp.max=12. Das Feld wandelt VALUE um.</translation>
    </message>
    <message>
        <source>An update merges objects and replaces lists. In it, -=key removes and ==key replaces.</source>
        <translation>Ein Update führt Objekte zusammen und ersetzt Listen. Darin entfernt -=key und ersetzt ==key.</translation>
    </message>
    <message>
        <source>Delete a document</source>
        <translation>Ein Dokument löschen</translation>
    </message>
    <message>
        <source>What a deleted folder held moves up one level.</source>
        <translation>Der Inhalt eines gelöschten Ordners rückt eine Ebene nach oben.</translation>
    </message>
    <message>
        <source>Take back the last change</source>
        <translation>Die letzte Änderung rückgängig machen</translation>
    </message>
    <message>
        <source>Make an undone change again</source>
        <translation>Eine rückgängig gemachte Änderung wiederholen</translation>
    </message>
    <message>
        <source>List the problems of all documents</source>
        <translation>Die Probleme aller Dokumente auflisten</translation>
    </message>
    <message>
        <source>The exit status is 1 if there are errors, and 0 if there are only notes.</source>
        <translation>Der Exit-Status ist 1 bei Fehlern und 0, wenn es nur Hinweise gibt.</translation>
    </message>
    <message>
        <source>Print a type&apos;s resolved model as JSON</source>
        <translation>Das aufgelöste Modell eines Typs als JSON ausgeben</translation>
    </message>
    <message>
        <source>List or change the world&apos;s system and modules</source>
        <translation>System und Module der Welt auflisten oder ändern</translation>
    </message>
    <message>
        <source>Embed the package in this folder, or update it</source>
        <translation>Das Paket aus diesem Ordner einbetten oder aktualisieren</translation>
    </message>
    <message>
        <source>Turn a package on</source>
        <translation>Ein Paket aktivieren</translation>
    </message>
    <message>
        <source>Turn a package off; its documents and values stay</source>
        <translation>Ein Paket deaktivieren; seine Dokumente und Werte bleiben</translation>
    </message>
    <message>
        <source>Remove unsafe HTML from standard input</source>
        <translation>Unsicheres HTML aus der Standardeingabe entfernen</translation>
    </message>
    <message>
        <source>The result cannot be written: %1</source>
        <translation>Das Ergebnis lässt sich nicht schreiben: %1</translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation>Fehler: %1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Hinweis: %1</translation>
    </message>
    <message>
        <source>The input cannot be read: %1</source>
        <translation>Die Eingabe lässt sich nicht lesen: %1</translation>
    </message>
    <message>
        <source>The input is larger than %1 MB.</source>
        <translation>Die Eingabe ist größer als %1 MB.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command.</source>
        <translation>„%1“ ist kein Befehl.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command. Did you mean %2?</source>
        <translation>„%1“ ist kein Befehl. Meinten Sie %2?</translation>
    </message>
    <message>
        <source>--%1 needs a command.</source>
        <translation>--%1 braucht einen Befehl.</translation>
    </message>
    <message>
        <source>There is no display for the window. &quot;sheetsmith --help&quot; lists the commands that need none.</source>
        <translation>Für das Fenster gibt es keine Anzeige. „sheetsmith --help“ listet die Befehle auf, die keine brauchen.</translation>
    </message>
    <message>
        <source>&quot;sheetsmith --help&quot; lists the commands.</source>
        <translation>„sheetsmith --help“ listet die Befehle auf.</translation>
    </message>
    <message>
        <source>--data needs a JSON object, but found %1.</source>
        <translation>--data braucht ein JSON-Objekt. Gefunden: %1.</translation>
    </message>
    <message>
        <source>-=key and ==key work only in --data.</source>
        <translation>-=key und ==key funktionieren nur in --data.</translation>
    </message>
    <message>
        <source>Expected PATH=VALUE, but found &quot;%1&quot;.</source>
        <translation>Erwartet: PATH=VALUE. Gefunden: „%1“.</translation>
    </message>
    <message>
        <source>Give --pack or --parent, not both.</source>
        <translation>Geben Sie --pack oder --parent an, nicht beides.</translation>
    </message>
    <message>
        <source>TYPE names the subtype &quot;%1&quot;, but --data names &quot;%2&quot;.</source>
        <translation>TYPE nennt den Untertyp „%1“, --data aber „%2“.</translation>
    </message>
    <message>
        <source>Give either PATH=VALUE or --data.</source>
        <translation>Geben Sie entweder PATH=VALUE oder --data an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a format. Choose one of: %2.</source>
        <translation>„%1“ ist kein Format. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>Created: %1, updated: %2, unchanged: %3, failed: %4</source>
        <translation>Erstellt: %1, aktualisiert: %2, unverändert: %3, fehlgeschlagen: %4</translation>
    </message>
    <message>
        <source>Removed: %1</source>
        <translation>Entfernt: %1</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Optionen:</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Aufruf: %1</translation>
    </message>
    <message>
        <source>Sheetsmith edits tabletop game data.</source>
        <translation>Sheetsmith bearbeitet Rollenspieldaten.</translation>
    </message>
    <message>
        <source>Usage:</source>
        <translation>Aufruf:</translation>
    </message>
    <message>
        <source>Open the window</source>
        <translation>Das Fenster öffnen</translation>
    </message>
    <message>
        <source>Run a command, which needs no display</source>
        <translation>Einen Befehl ausführen, ganz ohne Fenster</translation>
    </message>
    <message>
        <source>Show a command&apos;s arguments and options</source>
        <translation>Argumente und Optionen eines Befehls anzeigen</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Befehle:</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 refused or errors found, 2 wrong usage.</source>
        <translation>Exit-Status: 0 erledigt, 1 abgelehnt oder Fehler gefunden, 2 falscher Aufruf.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many.</source>
        <translation>„%1“ ist ein Argument zu viel.</translation>
    </message>
    <message>
        <source>Argument %1 is empty.</source>
        <translation>Das Argument %1 ist leer.</translation>
    </message>
    <message>
        <source>--%1 can be given only once.</source>
        <translation>--%1 darf nur einmal angegeben werden.</translation>
    </message>
    <message>
        <source>The command %1 has no option --%2.</source>
        <translation>Der Befehl %1 hat keine Option --%2.</translation>
    </message>
    <message>
        <source>There is no such world. Create it first with &quot;sheetsmith new&quot;.</source>
        <translation>Diese Welt gibt es nicht. Erstellen Sie sie zuerst mit „sheetsmith new“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a kind of document. Write a type as Actor or Actor.npc.</source>
        <translation>„%1“ ist keine Dokumentart. Schreiben Sie einen Typ als Actor oder Actor.npc.</translation>
    </message>
    <message>
        <source>%1 needs a subtype.</source>
        <translation>%1 braucht einen Untertyp.</translation>
    </message>
    <message>
        <source>This world has no type %1.</source>
        <translation>Diese Welt hat keinen Typ %1.</translation>
    </message>
    <message>
        <source>The world has: %1.</source>
        <translation>Die Welt hat: %1.</translation>
    </message>
    <message>
        <source>Several packs are named &quot;%1&quot;. Choose one of: %2.</source>
        <translation>Mehrere Kompendien heißen „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>There is no pack named &quot;%1&quot;.</source>
        <translation>Es gibt kein Kompendium namens „%1“.</translation>
    </message>
    <message>
        <source>error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Errors: %1, notes: %2</source>
        <translation>Fehler: %1, Hinweise: %2</translation>
    </message>
    <message>
        <source>(in no enabled package)</source>
        <translation>(in keinem aktiven Paket)</translation>
    </message>
    <message>
        <source>There is no such folder.</source>
        <translation>Diesen Ordner gibt es nicht.</translation>
    </message>
    <message>
        <source>--%1 needs a folder with a %2.</source>
        <translation>--%1 braucht einen Ordner mit einer %2.</translation>
    </message>
    <message>
        <source>The package %1 is given twice.</source>
        <translation>Das Paket %1 ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>on</source>
        <translation>an</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>The sample world brings its own system and module.</source>
        <translation>Die Beispielwelt bringt ihr eigenes System und Modul mit.</translation>
    </message>
    <message>
        <source>%1 cannot be turned both on and off.</source>
        <translation>%1 lässt sich nicht zugleich aktivieren und deaktivieren.</translation>
    </message>
    <message>
        <source>This world has no package &quot;%1&quot;.</source>
        <translation>Diese Welt hat kein Paket „%1“.</translation>
    </message>
    <message>
        <source>%1 cannot be turned off: %2</source>
        <translation>%1 lässt sich nicht deaktivieren: %2</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>Es gibt nichts rückgängig zu machen.</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Rückgängig gemacht: %1</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>Es gibt nichts zu wiederholen.</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Wiederholt: %1</translation>
    </message>
    <message>
        <source>The file cannot be read: %1</source>
        <translation>Die Datei lässt sich nicht lesen: %1</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB.</source>
        <translation>Die Datei ist größer als %1 MB.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1</source>
        <translation>Die Datei lässt sich nicht schreiben: %1</translation>
    </message>
    <message>
        <source>The text is not UTF-8 or UTF-16. Save it as UTF-8.</source>
        <translation>Der Text ist weder UTF-8 noch UTF-16. Speichern Sie ihn als UTF-8.</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1</source>
        <translation>Dies ist kein gültiges JSON: %1</translation>
    </message>
    <message>
        <source>The data is nested deeper than %1 levels.</source>
        <translation>Die Daten sind tiefer als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>it is empty.</source>
        <translation>Es ist leer.</translation>
    </message>
    <message>
        <source>it ends too early.</source>
        <translation>Es endet zu früh.</translation>
    </message>
    <message>
        <source>no comma may stand before the closing %1.</source>
        <translation>Vor der schließenden Klammer %1 darf kein Komma stehen.</translation>
    </message>
    <message>
        <source>comments are not allowed.</source>
        <translation>Kommentare sind nicht erlaubt.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>Abgebrochen. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Unsafe HTML was removed: %1.</source>
        <translation>Unsicheres HTML wurde entfernt: %1.</translation>
    </message>
    <message>
        <source>This leads outside the folder of the export.</source>
        <translation>Dies führt aus dem Exportordner hinaus.</translation>
    </message>
    <message>
        <source>This is the world&apos;s own file.</source>
        <translation>Dies ist die Datei der Welt selbst.</translation>
    </message>
    <message>
        <source>There is no pack %1.</source>
        <translation>Das Kompendium %1 gibt es nicht.</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n Datei</numerusform>
            <numerusform>%n Dateien</numerusform>
        </translation>
    </message>
    <message>
        <source>This world&apos;s system is %1, so %2 was added but not turned on.</source>
        <translation>Das System dieser Welt ist %1, daher wurde %2 hinzugefügt, aber nicht aktiviert.</translation>
    </message>
    <message>
        <source>%1 is not allowed as a pack&apos;s name.</source>
        <translation>%1 ist als Name eines Kompendiums nicht erlaubt.</translation>
    </message>
    <message>
        <source>The pack %1 has the type %2, which is no kind of document.</source>
        <translation>Das Kompendium %1 hat den Typ %2, der keine Dokumentart ist.</translation>
    </message>
    <message>
        <source>%1 is not the key of a top-level document.</source>
        <translation>%1 ist nicht der Schlüssel eines Dokuments der obersten Ebene.</translation>
    </message>
    <message>
        <source>This is not a Foundry document: it has no _key, and its fields fit no kind of document.</source>
        <translation>Dies ist kein Foundry-Dokument: Es hat keinen _key, und seine Felder passen zu keiner Dokumentart.</translation>
    </message>
    <message>
        <source>Expected an id of letters and digits, but found %1.</source>
        <translation>Erwartet: eine ID aus Buchstaben und Ziffern. Gefunden: %1.</translation>
    </message>
    <message>
        <source>It had no id, and was given %1.</source>
        <translation>Es hatte keine ID und erhielt %1.</translation>
    </message>
    <message>
        <source>The file holds no document.</source>
        <translation>Die Datei enthält kein Dokument.</translation>
    </message>
    <message>
        <source>Expected a document, but found %1.</source>
        <translation>Erwartet: ein Dokument. Gefunden: %1.</translation>
    </message>
    <message>
        <source>The folder cannot be written: %1</source>
        <translation>In den Ordner lässt sich nicht schreiben: %1</translation>
    </message>
    <message>
        <source>The file holds no data.</source>
        <translation>Die Datei enthält keine Daten.</translation>
    </message>
    <message>
        <source>A second YAML document begins here, but a file can hold only one.</source>
        <translation>Hier beginnt ein zweites YAML-Dokument, doch eine Datei darf nur eines enthalten.</translation>
    </message>
    <message>
        <source>This is not valid YAML: %1, in what begins on line %2.</source>
        <translation>Dies ist kein gültiges YAML: %1, im Abschnitt ab Zeile %2.</translation>
    </message>
    <message>
        <source>This is not valid YAML: %1.</source>
        <translation>Dies ist kein gültiges YAML: %1.</translation>
    </message>
    <message>
        <source>The tag %1 is unknown or does not suit its value.</source>
        <translation>Das Tag %1 ist unbekannt oder passt nicht zu seinem Wert.</translation>
    </message>
    <message>
        <source>Documents cannot hold an infinite number or “not a number” (.inf, .nan).</source>
        <translation>Dokumente können weder Unendlich noch „keine Zahl“ enthalten (.inf, .nan).</translation>
    </message>
    <message>
        <source>The key “%1” appears twice.</source>
        <translation>Der Schlüssel „%1“ kommt doppelt vor.</translation>
    </message>
    <message>
        <source>Only a mapping or a list of mappings can be merged with &lt;&lt;.</source>
        <translation>Mit &lt;&lt; lässt sich nur ein Mapping oder eine Liste von Mappings zusammenführen.</translation>
    </message>
    <message>
        <source>A key must be text, not a list or a mapping.</source>
        <translation>Ein Schlüssel muss Text sein, keine Liste und kein Mapping.</translation>
    </message>
    <message>
        <source>The alias *%1 has no anchor before it.</source>
        <translation>Vor dem Alias *%1 steht kein Anker.</translation>
    </message>
    <message>
        <source>The alias *%1 stands inside the value that it names.</source>
        <translation>Der Alias *%1 steht innerhalb des Wertes, den er benennt.</translation>
    </message>
    <message>
        <source>The aliases in this file expand to more than %L1 values.</source>
        <translation>Die Aliase in dieser Datei ergeben mehr als %L1 Werte.</translation>
    </message>
    <message>
        <source>The HTML has too many elements to be read.</source>
        <translation>Das HTML hat zu viele Elemente, um gelesen zu werden.</translation>
    </message>
    <message numerus="yes">
        <source>The HTML is nested deeper than %n level(s).</source>
        <translation>
            <numerusform>Das HTML ist tiefer als %n Ebene verschachtelt.</numerusform>
            <numerusform>Das HTML ist tiefer als %n Ebenen verschachtelt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>An HTML tag has more than %n attribute(s).</source>
        <translation>
            <numerusform>Ein HTML-Tag hat mehr als %n Attribut.</numerusform>
            <numerusform>Ein HTML-Tag hat mehr als %n Attribute.</numerusform>
        </translation>
    </message>
    <message>
        <source>The HTML is larger than %1 MB.</source>
        <translation>Das HTML ist größer als %1 MB.</translation>
    </message>
    <message>
        <source>the unfinished markup “%1”</source>
        <translation>das unvollständige Markup „%1“</translation>
    </message>
    <message>
        <source>the markup inside &lt;%1&gt;</source>
        <translation>das Markup in &lt;%1&gt;</translation>
    </message>
    <message>
        <source>the comment “%1”</source>
        <translation>der Kommentar „%1“</translation>
    </message>
    <message>
        <source>the element &lt;%1&gt;</source>
        <translation>das Element &lt;%1&gt;</translation>
    </message>
    <message>
        <source>the attributes of the end tag &lt;/%1&gt;</source>
        <translation>die Attribute des End-Tags &lt;/%1&gt;</translation>
    </message>
    <message>
        <source>the &lt;iframe&gt; that shows “%1”</source>
        <translation>das &lt;iframe&gt;, das „%1“ zeigt</translation>
    </message>
    <message>
        <source>the repeated attribute %1 of &lt;%2&gt;</source>
        <translation>das wiederholte Attribut %1 von &lt;%2&gt;</translation>
    </message>
    <message>
        <source>the attribute %1 of &lt;%2&gt;</source>
        <translation>das Attribut %1 von &lt;%2&gt;</translation>
    </message>
    <message>
        <source>the address “%1” of &lt;%2&gt;</source>
        <translation>die Adresse „%1“ von &lt;%2&gt;</translation>
    </message>
    <message>
        <source>the style “%1” of &lt;%2&gt;</source>
        <translation>der Stil „%1“ von &lt;%2&gt;</translation>
    </message>
    <message>
        <source>The HTML can be read in more than one way, so it cannot be made safe.</source>
        <translation>Das HTML ist mehrdeutig und lässt sich daher nicht sicher machen.</translation>
    </message>
    <message>
        <source>null characters</source>
        <translation>Nullzeichen</translation>
    </message>
    <message>
        <source>The model %1 contains itself.</source>
        <translation>Das Modell %1 enthält sich selbst.</translation>
    </message>
    <message>
        <source>There is no model named %1.</source>
        <translation>Es gibt kein Modell namens %1.</translation>
    </message>
    <message>
        <source>The name must be a kind of document and a subtype, as in Actor.character.json.</source>
        <translation>Der Name muss aus Dokumentart und Untertyp bestehen, wie in Actor.character.json.</translation>
    </message>
    <message>
        <source>Expected an object of subtypes, but found %1.</source>
        <translation>Erwartet: ein Objekt aus Untertypen. Gefunden: %1.</translation>
    </message>
    <message>
        <source>Expected a list of paths, but found %1.</source>
        <translation>Erwartet: eine Liste von Pfaden. Gefunden: %1.</translation>
    </message>
    <message>
        <source>The path leads outside the package.</source>
        <translation>Der Pfad führt aus dem Paket hinaus.</translation>
    </message>
    <message>
        <source>This is not a package: it has no system.json, module.json or world.json.</source>
        <translation>Dies ist kein Paket: Es hat keine system.json, module.json oder world.json.</translation>
    </message>
    <message>
        <source>Expected an id of letters, digits, - and _, but found %1.</source>
        <translation>Erwartet: eine ID aus Buchstaben, Ziffern, - und _. Gefunden: %1.</translation>
    </message>
    <message>
        <source>Expected %1, but found %2.</source>
        <translation>Erwartet: %1. Gefunden: %2.</translation>
    </message>
    <message>
        <source>a list of paths</source>
        <translation>eine Liste von Pfaden</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>ein Objekt</translation>
    </message>
    <message>
        <source>a list of tabs</source>
        <translation>eine Liste von Tabs</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>an object of value and label</source>
        <translation>ein Objekt aus Wert und Beschriftung</translation>
    </message>
    <message>
        <source>This is a folder, not a Sheetsmith world.</source>
        <translation>Dies ist ein Ordner, keine Sheetsmith-Welt.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>This world was saved by a newer Sheetsmith: its format is %1, and this program reads up to %2.</source>
        <translation>Diese Welt wurde mit einem neueren Sheetsmith gespeichert: Sie hat das Format %1, dieses Programm liest nur bis %2.</translation>
    </message>
    <message>
        <source>The world&apos;s history is damaged.</source>
        <translation>Der Verlauf der Welt ist beschädigt.</translation>
    </message>
    <message>
        <source>A file of this name exists already.</source>
        <translation>Eine Datei dieses Namens gibt es schon.</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Change %1 of %2</source>
        <translation>%1 von %2 ändern</translation>
    </message>
    <message>
        <source>There is no folder %1 in this place.</source>
        <translation>Hier gibt es keinen Ordner %1.</translation>
    </message>
    <message>
        <source>The folder %1 is for %2.</source>
        <translation>Der Ordner %1 ist für %2 bestimmt.</translation>
    </message>
    <message>
        <source>A folder cannot go inside itself.</source>
        <translation>Ein Ordner kann nicht in sich selbst liegen.</translation>
    </message>
    <message>
        <source>Folders go at most %1 levels deep.</source>
        <translation>Ordner lassen sich höchstens %1 Ebenen tief verschachteln.</translation>
    </message>
    <message numerus="yes">
        <source>%n document(s)</source>
        <translation>
            <numerusform>%n Dokument</numerusform>
            <numerusform>%n Dokumente</numerusform>
        </translation>
    </message>
    <message>
        <source>A folder needs the kind of document that it holds, such as Actor or Item.</source>
        <translation>Ein Ordner braucht die Dokumentart, die er enthält, etwa Actor oder Item.</translation>
    </message>
    <message>
        <source>There is no kind of document named %1.</source>
        <translation>Es gibt keine Dokumentart namens %1.</translation>
    </message>
    <message>
        <source>%1 cannot hold %2.</source>
        <translation>%1 kann keine %2 enthalten.</translation>
    </message>
    <message>
        <source>%1 exist only inside another document.</source>
        <translation>%1 gibt es nur innerhalb eines anderen Dokuments.</translation>
    </message>
    <message>
        <source>%1 (Copy)</source>
        <translation>%1 (Kopie)</translation>
    </message>
    <message>
        <source>What was moved has a new UUID, so links to the old one no longer lead to it.</source>
        <translation>Das Verschobene hat eine neue UUID, daher führen Links auf die alte nicht mehr dorthin.</translation>
    </message>
    <message>
        <source>Create %1</source>
        <translation>%1 erstellen</translation>
    </message>
    <message>
        <source>A document with this id exists already.</source>
        <translation>Ein Dokument mit dieser ID gibt es schon.</translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation>%1 duplizieren</translation>
    </message>
    <message>
        <source>Copy %1</source>
        <translation>%1 kopieren</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>%1 verschieben</translation>
    </message>
    <message>
        <source>The entry cannot be moved there.</source>
        <translation>Der Eintrag lässt sich nicht dorthin verschieben.</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>%1 löschen</translation>
    </message>
    <message>
        <source>The system has no type %1.</source>
        <translation>Das System hat keinen Typ %1.</translation>
    </message>
    <message>
        <source>Another document in the same list has this id.</source>
        <translation>Ein anderes Dokument derselben Liste hat diese ID.</translation>
    </message>
    <message>
        <source>Checking documents</source>
        <translation>Dokumente werden geprüft</translation>
    </message>
    <message>
        <source>There is no such document.</source>
        <translation>Dieses Dokument gibt es nicht.</translation>
    </message>
    <message>
        <source>This is not a list.</source>
        <translation>Dies ist keine Liste.</translation>
    </message>
    <message>
        <source>The world has another kind of package with the id %1.</source>
        <translation>Die Welt hat ein Paket anderer Art mit der ID %1.</translation>
    </message>
    <message>
        <source>Asset Folders</source>
        <translation>Bildordner</translation>
    </message>
    <message>
        <source>Choose File</source>
        <translation>Datei wählen</translation>
    </message>
    <message>
        <source>This file is in none of the world&apos;s asset folders. Add “%1” to them?</source>
        <translation>Diese Datei liegt in keinem Bildordner der Welt. „%1“ als Bildordner hinzufügen?</translation>
    </message>
    <message>
        <source>Images (%1)</source>
        <translation>Bilder (%1)</translation>
    </message>
    <message>
        <source>Choose Image</source>
        <translation>Bild wählen</translation>
    </message>
    <message>
        <source>Images of this world</source>
        <translation>Bilder dieser Welt</translation>
    </message>
    <message>
        <source>From File…</source>
        <translation>Aus Datei…</translation>
    </message>
    <message>
        <source>The field has changed in the meantime.</source>
        <translation>Das Feld wurde inzwischen geändert.</translation>
    </message>
    <message>
        <source>The value as JSON:</source>
        <translation>Der Wert als JSON:</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message numerus="yes">
        <source>%n entries</source>
        <translation>
            <numerusform>%n Eintrag</numerusform>
            <numerusform>%n Einträge</numerusform>
        </translation>
    </message>
    <message>
        <source>Run the packages&apos; JavaScript in Node.js to read their schemas</source>
        <translation>Das JavaScript der Pakete in Node.js ausführen, um ihre Schemas zu lesen</translation>
    </message>
    <message>
        <source>Only list what would be added, changed and removed</source>
        <translation>Nur auflisten, was hinzugefügt, geändert und entfernt würde</translation>
    </message>
    <message>
        <source>Overwrite documents that changed there as well</source>
        <translation>Dokumente überschreiben, die auch dort geändert wurden</translation>
    </message>
    <message>
        <source>Replace files that have other content</source>
        <translation>Dateien mit anderem Inhalt ersetzen</translation>
    </message>
    <message>
        <source>Leave documents that changed there as well</source>
        <translation>Dokumente belassen, die auch dort geändert wurden</translation>
    </message>
    <message>
        <source>Write each pack to DIR, as files or as a database</source>
        <translation>Jedes Kompendium nach DIR schreiben, als Dateien oder als Datenbank</translation>
    </message>
    <message>
        <source>Write the changes to where each pack was imported from</source>
        <translation>Die Änderungen dorthin schreiben, woher jedes Kompendium importiert wurde</translation>
    </message>
    <message>
        <source>Write an installable Foundry module, DIR/ID</source>
        <translation>Ein installierbares Foundry-Modul schreiben, DIR/ID</translation>
    </message>
    <message>
        <source>The module&apos;s id: small letters, digits and hyphens</source>
        <translation>Die ID des Moduls: Kleinbuchstaben, Ziffern und Bindestriche</translation>
    </message>
    <message>
        <source>Its title</source>
        <translation>Sein Titel</translation>
    </message>
    <message>
        <source>Its version</source>
        <translation>Seine Version</translation>
    </message>
    <message>
        <source>Links among the exported documents point into the module.</source>
        <translation>Links zwischen den exportierten Dokumenten zeigen in das Modul.</translation>
    </message>
    <message>
        <source>Write a package&apos;s models as code for Foundry</source>
        <translation>Die Modelle eines Pakets als Code für Foundry schreiben</translation>
    </message>
    <message>
        <source>This package, instead of the system</source>
        <translation>Dieses Paket statt des Systems</translation>
    </message>
    <message>
        <source>Write a JSON Schema for each subtype</source>
        <translation>Für jeden Untertyp ein JSON-Schema schreiben</translation>
    </message>
    <message>
        <source>With its derived values and effects</source>
        <translation>Mit seinen abgeleiteten Werten und Effekten</translation>
    </message>
    <message>
        <source>With the documents that its fields refer to, to 10 levels</source>
        <translation>Mit den Dokumenten, auf die seine Felder verweisen, bis zu 10 Ebenen tief</translation>
    </message>
    <message>
        <source>Give a document another subtype</source>
        <translation>Einem Dokument einen anderen Untertyp geben</translation>
    </message>
    <message>
        <source>Only list what would be dropped, converted and kept</source>
        <translation>Nur auflisten, was verworfen, umgewandelt und behalten würde</translation>
    </message>
    <message>
        <source>TYPE is the new subtype, such as npc or Actor.npc.</source>
        <translation>TYPE ist der neue Untertyp, etwa npc oder Actor.npc.</translation>
    </message>
    <message>
        <source>Update actors&apos; items from their sources</source>
        <translation>Gegenstände von Akteuren aus ihren Quellen aktualisieren</translation>
    </message>
    <message>
        <source>The items of all actors, instead of UUID</source>
        <translation>Die Gegenstände aller Akteure statt UUID</translation>
    </message>
    <message>
        <source>Only list the fields that differ</source>
        <translation>Nur die abweichenden Felder auflisten</translation>
    </message>
    <message>
        <source>Take the source&apos;s values at or below this path</source>
        <translation>Die Werte der Quelle an und unter diesem Pfad übernehmen</translation>
    </message>
    <message>
        <source>Keep the copy&apos;s values at or below this path</source>
        <translation>Die Werte der Kopie an und unter diesem Pfad behalten</translation>
    </message>
    <message>
        <source>Take the source&apos;s value in every clash and question</source>
        <translation>Bei jedem Konflikt und Zweifelsfall den Wert der Quelle übernehmen</translation>
    </message>
    <message>
        <source>Keep the copy&apos;s value in every clash and question</source>
        <translation>Bei jedem Konflikt und Zweifelsfall den Wert der Kopie behalten</translation>
    </message>
    <message>
        <source>UUID is an actor&apos;s item, an actor, or an item whose copies are meant.</source>
        <translation>UUID ist ein Gegenstand eines Akteurs, ein Akteur oder ein Gegenstand, dessen Kopien gemeint sind.</translation>
    </message>
    <message>
        <source>A clash changed on both sides; a question differs, and its original is not known.</source>
        <translation>Ein Konflikt (clash) wurde auf beiden Seiten geändert; ein Zweifelsfall (question) weicht ab, und sein Original ist unbekannt.</translation>
    </message>
    <message>
        <source>Each field that still refers to the document is named on standard error.</source>
        <translation>Jedes Feld, das noch auf das Dokument verweist, wird auf der Standardfehlerausgabe genannt.</translation>
    </message>
    <message>
        <source>Show each language&apos;s coverage, and what it lacks</source>
        <translation>Die Abdeckung jeder Sprache zeigen und was ihr fehlt</translation>
    </message>
    <message>
        <source>Only this language</source>
        <translation>Nur diese Sprache</translation>
    </message>
    <message>
        <source>Without --add, --run-scripts reads the packages that are on again from their folders.</source>
        <translation>Ohne --add liest --run-scripts die aktiven Pakete erneut aus ihren Ordnern.</translation>
    </message>
    <message>
        <source>Take newer packages, and run the migrations that are due</source>
        <translation>Neuere Pakete übernehmen und die fälligen Migrationen ausführen</translation>
    </message>
    <message>
        <source>The newer system</source>
        <translation>Das neuere System</translation>
    </message>
    <message>
        <source>A newer module</source>
        <translation>Ein neueres Modul</translation>
    </message>
    <message>
        <source>Only show what would change in each document</source>
        <translation>Nur zeigen, was sich in jedem Dokument ändern würde</translation>
    </message>
    <message>
        <source>Try again the documents whose migration failed</source>
        <translation>Dokumente erneut versuchen, deren Migration fehlschlug</translation>
    </message>
    <message>
        <source>Run a migration again, though it has run</source>
        <translation>Eine schon gelaufene Migration erneut ausführen</translation>
    </message>
    <message>
        <source>Only list the schema versions and what has run</source>
        <translation>Nur die Schemaversionen und die gelaufenen Migrationen auflisten</translation>
    </message>
    <message>
        <source>Without --system and --module, the packages are read again from their folders.</source>
        <translation>Ohne --system und --module werden die Pakete erneut aus ihren Ordnern gelesen.</translation>
    </message>
    <message>
        <source>The exit status is 1 if a document could not be migrated.</source>
        <translation>Der Exit-Status ist 1, wenn ein Dokument nicht migriert werden konnte.</translation>
    </message>
    <message>
        <source>List the world&apos;s backups</source>
        <translation>Die Sicherungen der Welt auflisten</translation>
    </message>
    <message>
        <source>Return the world to a backup</source>
        <translation>Die Welt auf eine Sicherung zurücksetzen</translation>
    </message>
    <message>
        <source>Without BACKUP, it takes the one from before the last migration.</source>
        <translation>Ohne BACKUP wird die Sicherung vor der letzten Migration verwendet.</translation>
    </message>
    <message>
        <source>The present state is backed up first.</source>
        <translation>Der jetzige Stand wird vorher gesichert.</translation>
    </message>
    <message>
        <source>This refers to %1, which is now deleted.</source>
        <translation>Dies verweist auf das nun gelöschte Dokument %1.</translation>
    </message>
    <message>
        <source>Choose either --force or --keep-theirs.</source>
        <translation>Wählen Sie entweder --force oder --keep-theirs.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>%1, which also changed in %2</source>
        <translation>%1, auch in %2 geändert</translation>
    </message>
    <message>
        <source>Nothing was written, because documents changed on both sides. Use --force to overwrite them, or --keep-theirs to leave them.</source>
        <translation>Nichts wurde geschrieben, weil Dokumente auf beiden Seiten geändert wurden. Mit --force überschreiben Sie sie, mit --keep-theirs belassen Sie sie.</translation>
    </message>
    <message>
        <source>What was replaced is kept in %1</source>
        <translation>Das Ersetzte liegt in %1</translation>
    </message>
    <message>
        <source>To write: %1, to remove: %2, unchanged: %3</source>
        <translation>Zu schreiben: %1, zu entfernen: %2, unverändert: %3</translation>
    </message>
    <message>
        <source>Written: %1, removed: %2, unchanged: %3</source>
        <translation>Geschrieben: %1, entfernt: %2, unverändert: %3</translation>
    </message>
    <message>
        <source>The earlier export is kept in %1</source>
        <translation>Der frühere Export liegt in %1</translation>
    </message>
    <message>
        <source>Packs: %1, documents: %2, links rewritten: %3, files copied: %4</source>
        <translation>Kompendien: %1, Dokumente: %2, umgeschriebene Links: %3, kopierte Dateien: %4</translation>
    </message>
    <message>
        <source>--rerun needs a migration&apos;s number, and for a module its id in front: my-module:2.</source>
        <translation>--rerun braucht die Nummer einer Migration, bei einem Modul mit dessen ID davor: my-module:2.</translation>
    </message>
    <message>
        <source>%1 is at schema version %2.</source>
        <translation>%1 hat Schemaversion %2.</translation>
    </message>
    <message>
        <source>%1 changed, %2 failed</source>
        <translation>%1 geändert, %2 fehlgeschlagen</translation>
    </message>
    <message>
        <source>This would be an error: %1</source>
        <translation>Dies wäre ein Fehler: %1</translation>
    </message>
    <message>
        <source>No migration is due.</source>
        <translation>Keine Migration ist fällig.</translation>
    </message>
    <message>
        <source>This was a dry run: nothing was written.</source>
        <translation>Dies war ein Probelauf: Nichts wurde geschrieben.</translation>
    </message>
    <message>
        <source>There is no backup from before a migration.</source>
        <translation>Es gibt keine Sicherung aus der Zeit vor einer Migration.</translation>
    </message>
    <message>
        <source>Restored: %1</source>
        <translation>Wiederhergestellt: %1</translation>
    </message>
    <message>
        <source>Nothing was written, since these files have other content: %1. Use --force to replace them.</source>
        <translation>Nichts wurde geschrieben, da diese Dateien einen anderen Inhalt haben: %1. Mit --force ersetzen Sie sie.</translation>
    </message>
    <message>
        <source>Wrote %L1 files to %2.</source>
        <translation>Nach %2 geschriebene Dateien: %L1.</translation>
    </message>
    <message>
        <source>No package has the language %1. There are: %2.</source>
        <translation>Kein Paket hat die Sprache %1. Vorhanden sind: %2.</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1 is given to both --take and --keep.</source>
        <translation>%1 ist sowohl bei --take als auch bei --keep angegeben.</translation>
    </message>
    <message>
        <source>No copy differs from its source in %1.</source>
        <translation>Keine Kopie weicht in %1 von ihrer Quelle ab.</translation>
    </message>
    <message>
        <source>Copies: %1. Fields taken from the source: %2, kept: %3, open: %4.</source>
        <translation>Kopien: %1. Aus der Quelle übernommene Felder: %2, behalten: %3, offen: %4.</translation>
    </message>
    <message>
        <source>Open fields stay as they are. Decide with --take, --keep, --take-all or --keep-all.</source>
        <translation>Offene Felder bleiben unverändert. Entscheiden Sie mit --take, --keep, --take-all oder --keep-all.</translation>
    </message>
    <message>
        <source>Give either UUID or --all.</source>
        <translation>Geben Sie entweder UUID oder --all an.</translation>
    </message>
    <message>
        <source>Give --take-all or --keep-all, not both.</source>
        <translation>Geben Sie --take-all oder --keep-all an, nicht beides.</translation>
    </message>
    <message>
        <source>No package has scripts to run in its folder. If one has moved, name the folder with --add.</source>
        <translation>Kein Paket hat ausführbare Skripte in seinem Ordner. Wurde eines verschoben, nennen Sie den Ordner mit --add.</translation>
    </message>
    <message>
        <source>The text is not valid %1.</source>
        <translation>Der Text ist kein gültiges %1.</translation>
    </message>
    <message>
        <source>This file was changed outside, or belongs to another package, so it is not written over.</source>
        <translation>Diese Datei wurde außerhalb geändert oder gehört zu einem anderen Paket, daher wird sie nicht überschrieben.</translation>
    </message>
    <message>
        <source>%1 is not a language code such as de or pt-BR.</source>
        <translation>%1 ist kein Sprachcode wie de oder pt-BR.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Foundry has this database open. Close Foundry, and try again.</source>
        <translation>Foundry hat diese Datenbank geöffnet. Schließen Sie Foundry und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The world could not note this export, so the next may report conflicts: %1</source>
        <translation>Die Welt konnte diesen Export nicht vermerken, daher meldet der nächste womöglich Konflikte: %1</translation>
    </message>
    <message>
        <source>Nothing in this world was imported from a place that still exists.</source>
        <translation>Nichts in dieser Welt wurde von einem Ort importiert, den es noch gibt.</translation>
    </message>
    <message>
        <source>%1: not imported from a place that still exists. Use an export instead.</source>
        <translation>%1: stammt aus keinem vorhandenen Ordner und wird nicht zurückgeschrieben. Verwenden Sie dafür „Exportieren“.</translation>
    </message>
    <message>
        <source>The database reports: %1</source>
        <translation>Die Datenbank meldet: %1</translation>
    </message>
    <message>
        <source>The database is damaged: %1</source>
        <translation>Die Datenbank ist beschädigt: %1</translation>
    </message>
    <message>
        <source>It lists %1, which the database does not have.</source>
        <translation>Es führt %1 auf, was in der Datenbank fehlt.</translation>
    </message>
    <message>
        <source>No document lists this record, so it was skipped.</source>
        <translation>Kein Dokument führt diesen Datensatz auf, daher wurde er übersprungen.</translation>
    </message>
    <message>
        <source>Its file CURRENT is missing.</source>
        <translation>Ihre Datei CURRENT fehlt.</translation>
    </message>
    <message>
        <source>Its .ldb and .log files are missing.</source>
        <translation>Ihre .ldb- und .log-Dateien fehlen.</translation>
    </message>
    <message>
        <source>Its file CURRENT names no manifest that it has.</source>
        <translation>Ihre Datei CURRENT nennt kein vorhandenes Manifest.</translation>
    </message>
    <message>
        <source>Its file %1 is cut off.</source>
        <translation>Ihre Datei %1 ist abgeschnitten.</translation>
    </message>
    <message>
        <source>A module cannot hold %1. They were left out.</source>
        <translation>Ein Modul kann keine %1 enthalten. Sie wurden ausgelassen.</translation>
    </message>
    <message>
        <source>There is nothing to put into a module.</source>
        <translation>Es gibt nichts, was in ein Modul käme.</translation>
    </message>
    <message>
        <source>It links to %1 (%2), which is not in the module.</source>
        <translation>Es verlinkt auf %1 (%2), was nicht im Modul ist.</translation>
    </message>
    <message>
        <source>This world has no system. Foundry needs one for packs of actors and items: add it to the world, and export again.</source>
        <translation>Diese Welt hat kein System. Foundry braucht eines für Kompendien mit Akteuren und Gegenständen: Fügen Sie es der Welt hinzu und exportieren Sie erneut.</translation>
    </message>
    <message>
        <source>%1 cannot be a module&apos;s id. Use small letters, digits and hyphens, as in my-monsters.</source>
        <translation>%1 ist keine gültige Modul-ID. Verwenden Sie Kleinbuchstaben, Ziffern und Bindestriche, etwa meine-monster.</translation>
    </message>
    <message>
        <source>This exists, and is not an earlier export of the module. Choose another id or folder.</source>
        <translation>Dies existiert schon und ist kein früherer Export des Moduls. Wählen Sie eine andere ID oder einen anderen Ordner.</translation>
    </message>
    <message>
        <source>The documents need the module %1 for their types. Choose another id.</source>
        <translation>Die Dokumente brauchen das Modul %1 für ihre Typen. Wählen Sie eine andere ID.</translation>
    </message>
    <message>
        <source>A record has no _id.</source>
        <translation>Ein Datensatz hat keine _id.</translation>
    </message>
    <message>
        <source>The path of the pack %1 leads outside the package.</source>
        <translation>Der Pfad des Kompendiums %1 führt aus dem Paket hinaus.</translation>
    </message>
    <message>
        <source>The pack %1 is missing: there is nothing at %2.</source>
        <translation>Das Kompendium %1 fehlt: Unter %2 liegt nichts.</translation>
    </message>
    <message>
        <source>This belongs to no pack of the manifest, and was skipped.</source>
        <translation>Dies gehört zu keinem Kompendium des Manifests und wurde übersprungen.</translation>
    </message>
    <message>
        <source>The world uses %1, which was not found beside it.</source>
        <translation>Die Welt verwendet %1, das nicht neben ihr gefunden wurde.</translation>
    </message>
    <message>
        <source>This is a link to a file outside the folder.</source>
        <translation>Dies ist ein Link auf eine Datei außerhalb des Ordners.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 ist keine Zahl.</translation>
    </message>
    <message>
        <source>%1 is neither true nor false.</source>
        <translation>%1 ist weder true noch false.</translation>
    </message>
    <message>
        <source>%1 is not a single value.</source>
        <translation>%1 ist kein Einzelwert.</translation>
    </message>
    <message>
        <source>Two entries would have the key %1.</source>
        <translation>Zwei Einträge hätten den Schlüssel %1.</translation>
    </message>
    <message>
        <source>Entry %1 has no %2 to serve as its key.</source>
        <translation>Eintrag %1 fehlt %2 als Schlüssel.</translation>
    </message>
    <message>
        <source>Entry %1 must hold %2 and nothing else besides its key.</source>
        <translation>Eintrag %1 muss %2 enthalten und außer seinem Schlüssel nichts weiter.</translation>
    </message>
    <message>
        <source>The entry %1 has no room for its key under %2.</source>
        <translation>Der Eintrag %1 hat unter %2 keinen Platz für seinen Schlüssel.</translation>
    </message>
    <message>
        <source>Migrate %1 to version %2</source>
        <translation>%1 auf Version %2 migrieren</translation>
    </message>
    <message>
        <source>Migration %1 of %2</source>
        <translation>Migration %1 von %2</translation>
    </message>
    <message>
        <source>Documents changed: %1</source>
        <translation>Geänderte Dokumente: %1</translation>
    </message>
    <message>
        <source>Documents left as they were, because their migration fails: %1</source>
        <translation>Unverändert belassene Dokumente, deren Migration fehlschlägt: %1</translation>
    </message>
    <message>
        <source>Backup: %1</source>
        <translation>Sicherung: %1</translation>
    </message>
    <message>
        <source>Backing up the world</source>
        <translation>Welt wird gesichert</translation>
    </message>
    <message>
        <source>Migrating documents</source>
        <translation>Dokumente werden migriert</translation>
    </message>
    <message>
        <source>%1 is not turned on, or has no migration %2.</source>
        <translation>%1 ist nicht aktiviert oder hat keine Migration %2.</translation>
    </message>
    <message>
        <source>This package is older than the world: it has schema version %1, and the world has %2.</source>
        <translation>Dieses Paket ist älter als die Welt: Es hat Schemaversion %1, die Welt hat %2.</translation>
    </message>
    <message>
        <source>A migration cannot change a document&apos;s id, nor its lists of embedded documents.</source>
        <translation>Eine Migration kann weder die ID eines Dokuments noch seine Listen eingebetteter Dokumente ändern.</translation>
    </message>
    <message>
        <source>The value was not moved, because %1 already has one.</source>
        <translation>Der Wert wurde nicht verschoben, weil %1 schon einen hat.</translation>
    </message>
    <message>
        <source>A key cannot be both a text and a group, and there is %1.</source>
        <translation>Ein Schlüssel kann nicht Text und Gruppe zugleich sein, und es gibt schon %1.</translation>
    </message>
    <message>
        <source>More than %1 models lie inside one another.</source>
        <translation>Mehr als %1 Modelle sind ineinander verschachtelt.</translation>
    </message>
    <message>
        <source>The model has more than %L1 fields, or more than %L2 levels.</source>
        <translation>Das Modell hat mehr als %L1 Felder oder mehr als %L2 Ebenen.</translation>
    </message>
    <message>
        <source>Expected the path of a script in this package, but there is no file %1.</source>
        <translation>Erwartet: der Pfad eines Skripts in diesem Paket. Die Datei %1 gibt es aber nicht.</translation>
    </message>
    <message>
        <source>A migration&apos;s name starts with its number, as in 1-rename-hp.json.</source>
        <translation>Der Name einer Migration beginnt mit ihrer Nummer, etwa 1-rename-hp.json.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>A folder is in the way of this file.</source>
        <translation>Ein Ordner ist dieser Datei im Weg.</translation>
    </message>
    <message>
        <source>This world has no system or module that is turned on.</source>
        <translation>Diese Welt hat kein aktiviertes System oder Modul.</translation>
    </message>
    <message>
        <source>No package %1 is turned on. There are: %2.</source>
        <translation>Kein Paket %1 ist aktiviert. Vorhanden sind: %2.</translation>
    </message>
    <message>
        <source>The folder now holds %1, not %2.</source>
        <translation>Der Ordner enthält jetzt %1, nicht %2.</translation>
    </message>
    <message>
        <source>%1 (hint)</source>
        <translation>%1 (Hilfetext)</translation>
    </message>
    <message>
        <source>%1 (placeholder)</source>
        <translation>%1 (Platzhalter)</translation>
    </message>
    <message>
        <source>The package %1 has no folder.</source>
        <translation>Das Paket %1 hat keinen Ordner.</translation>
    </message>
    <message>
        <source>The package&apos;s folder is missing.</source>
        <translation>Der Ordner des Pakets fehlt.</translation>
    </message>
    <message>
        <source>The folder now holds another package.</source>
        <translation>Der Ordner enthält jetzt ein anderes Paket.</translation>
    </message>
    <message>
        <source>It lacks %1.</source>
        <translation>Es fehlt %1.</translation>
    </message>
    <message>
        <source>The English text has no %1.</source>
        <translation>Im englischen Text kommt %1 nicht vor.</translation>
    </message>
    <message>
        <source>The folder for backups cannot be created.</source>
        <translation>Der Ordner für Sicherungen lässt sich nicht erstellen.</translation>
    </message>
    <message>
        <source>This is the world itself.</source>
        <translation>Dies ist die Welt selbst.</translation>
    </message>
    <message numerus="yes">
        <source>The nearest %n reference(s) were filled in. The rest are left as they are, since the limit is %1 documents or %2 MB.</source>
        <translation>
            <numerusform>%n Verweis, der nächstliegende, wurde aufgelöst. Der Rest bleibt unverändert, da die Grenze bei %1 Dokumenten oder %2 MB liegt.</numerusform>
            <numerusform>Die %n nächstliegenden Verweise wurden aufgelöst. Der Rest bleibt unverändert, da die Grenze bei %1 Dokumenten oder %2 MB liegt.</numerusform>
        </translation>
    </message>
    <message>
        <source>References deeper than %1 levels are left as they are.</source>
        <translation>Verweise, die tiefer als %1 Ebenen liegen, bleiben unverändert.</translation>
    </message>
    <message>
        <source>Effect %1</source>
        <translation>Effekt %1</translation>
    </message>
    <message>
        <source>Not there</source>
        <translation>Nicht vorhanden</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Vorhanden</translation>
    </message>
    <message>
        <source>%1, with its data</source>
        <translation>%1, samt Daten</translation>
    </message>
    <message numerus="yes">
        <source>Likewise %n more: %1</source>
        <translation>
            <numerusform>Ebenso %n weiteres: %1</numerusform>
            <numerusform>Ebenso %n weitere: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Broken link: %1 is not in this world.</source>
        <translation>Defekter Link: %1 ist nicht in dieser Welt.</translation>
    </message>
    <message>
        <source>Broken link: %1 is not a UUID.</source>
        <translation>Defekter Link: %1 ist keine UUID.</translation>
    </message>
    <message>
        <source>Broken link: there is no %1 %2.</source>
        <translation>Defekter Link: %1 %2 gibt es nicht.</translation>
    </message>
    <message>
        <source>A migration failed, so the document was left as it was: %1</source>
        <translation>Eine Migration schlug fehl, daher blieb das Dokument unverändert: %1</translation>
    </message>
    <message>
        <source>Its source, %1, is not in this world.</source>
        <translation>Seine Quelle, %1, ist nicht in dieser Welt.</translation>
    </message>
    <message>
        <source>Refresh %L1 items</source>
        <translation>%L1 Gegenstände aktualisieren</translation>
    </message>
    <message>
        <source>Refresh %1</source>
        <translation>%1 aktualisieren</translation>
    </message>
    <message>
        <source>Only items, and the items of actors, can be refreshed.</source>
        <translation>Nur Gegenstände und die Gegenstände von Akteuren lassen sich aktualisieren.</translation>
    </message>
    <message>
        <source>It or its source has changed since the preview.</source>
        <translation>Die Kopie oder ihre Quelle hat sich seit der Vorschau geändert.</translation>
    </message>
    <message>
        <source>%1 have no types.</source>
        <translation>%1 haben keine Typen.</translation>
    </message>
    <message>
        <source>It has the type %1 already.</source>
        <translation>Es hat schon den Typ %1.</translation>
    </message>
    <message>
        <source>There is no type %1. The types are: %2.</source>
        <translation>Es gibt keinen Typ %1. Die Typen sind: %2.</translation>
    </message>
    <message>
        <source>Change the type of %1</source>
        <translation>Typ von %1 ändern</translation>
    </message>
    <message>
        <source>Migration</source>
        <translation>Migration</translation>
    </message>
    <message>
        <source>Updating the world</source>
        <translation>Welt wird aktualisiert</translation>
    </message>
    <message>
        <source>The world was left as it is.</source>
        <translation>Die Welt blieb unverändert.</translation>
    </message>
    <message>
        <source>Trying the migration</source>
        <translation>Migration wird erprobt</translation>
    </message>
    <message>
        <source>The migration cannot run.</source>
        <translation>Die Migration kann nicht laufen.</translation>
    </message>
    <message>
        <source>Refresh Items from &amp;Source…</source>
        <translation>Gegenstände aus &amp;Quelle aktualisieren…</translation>
    </message>
    <message>
        <source>Refresh Copie&amp;s…</source>
        <translation>Ko&amp;pien aktualisieren…</translation>
    </message>
    <message>
        <source>Refresh from &amp;Source…</source>
        <translation>Aus &amp;Quelle aktualisieren…</translation>
    </message>
    <message>
        <source>Refresh from Source</source>
        <translation>Aus Quelle aktualisieren</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>No copy with a source in this world was found.</source>
        <translation>Es wurde keine Kopie gefunden, deren Quelle in dieser Welt liegt.</translation>
    </message>
    <message>
        <source>Nothing to refresh: the copies are up to date.</source>
        <translation>Nichts zu aktualisieren: Die Kopien sind aktuell.</translation>
    </message>
    <message>
        <source>Done: %1.</source>
        <translation>Erledigt: %1.</translation>
    </message>
    <message>
        <source>This world has no other type for this document.</source>
        <translation>Diese Welt hat keinen anderen Typ für dieses Dokument.</translation>
    </message>
    <message>
        <source>Log in, with the password in SHEETSMITH_PASSWORD</source>
        <translation>Anmelden, mit dem Passwort in SHEETSMITH_PASSWORD</translation>
    </message>
    <message>
        <source>For a game master: see and export only what this user may</source>
        <translation>Für die Spielleitung: nur sehen und exportieren, was dieser Benutzer darf</translation>
    </message>
    <message>
        <source>For a File field, the VALUE @poster.png stores that file in the world.</source>
        <translation>Bei einem File-Feld speichert der VALUE @poster.png diese Datei in der Welt.</translation>
    </message>
    <message>
        <source>TYPE is a kind of document and its subtype, such as Actor.npc, or a collection.</source>
        <translation>TYPE ist eine Dokumentart mit ihrem Untertyp, etwa Actor.npc, oder eine Sammlung.</translation>
    </message>
    <message>
        <source>Import files, a system, a module or a Sapling project</source>
        <translation>Dateien, ein System, ein Modul oder ein Sapling-Projekt importieren</translation>
    </message>
    <message>
        <source>Put loose files into this pack, or records into this collection</source>
        <translation>Lose Dateien in dieses Kompendium legen, Datensätze in diese Sammlung</translation>
    </message>
    <message>
        <source>Records come as a JSON array or as JSON Lines, also in MongoDB&apos;s form.</source>
        <translation>Datensätze kommen als JSON-Array oder als JSON Lines, auch in der Form von MongoDB.</translation>
    </message>
    <message>
        <source>Write records in MongoDB&apos;s form, with $oid and $date</source>
        <translation>Datensätze in der Form von MongoDB schreiben, mit $oid und $date</translation>
    </message>
    <message>
        <source>A collection of records becomes one file, in json or jsonl; users only when named.</source>
        <translation>Eine Sammlung von Datensätzen wird eine Datei in json oder jsonl; users nur, wenn genannt.</translation>
    </message>
    <message>
        <source>Save the file that a File field holds</source>
        <translation>Die Datei aus einem File-Feld speichern</translation>
    </message>
    <message>
        <source>Replace a file that is there</source>
        <translation>Eine vorhandene Datei ersetzen</translation>
    </message>
    <message>
        <source>TARGET is a file or a folder; without it, the current folder.</source>
        <translation>TARGET ist eine Datei oder ein Ordner; ohne Angabe der aktuelle Ordner.</translation>
    </message>
    <message>
        <source>List the subtypes, their labels, and the collections</source>
        <translation>Die Untertypen, ihre Bezeichnungen und die Sammlungen auflisten</translation>
    </message>
    <message>
        <source>There is no file here.</source>
        <translation>Hier gibt es keine Datei.</translation>
    </message>
    <message>
        <source>A file of this name exists already. To replace it, give --force.</source>
        <translation>Eine Datei dieses Namens gibt es schon. Mit --force ersetzen Sie sie.</translation>
    </message>
    <message>
        <source>--mongo needs the format json or jsonl.</source>
        <translation>--mongo braucht das Format json oder jsonl.</translation>
    </message>
    <message>
        <source>The path of a file must follow the @.</source>
        <translation>Auf das @ muss der Pfad einer Datei folgen.</translation>
    </message>
    <message>
        <source>There is no user &quot;%1&quot;.</source>
        <translation>Es gibt keinen Benutzer „%1“.</translation>
    </message>
    <message>
        <source>There is no collection %1, and strict mode allows only those that have a model.</source>
        <translation>Es gibt keine Sammlung %1, und der strikte Modus erlaubt nur solche mit einem Modell.</translation>
    </message>
    <message>
        <source>There is no collection &quot;%1&quot;.</source>
        <translation>Es gibt keine Sammlung „%1“.</translation>
    </message>
    <message>
        <source>(collection)</source>
        <translation>(Sammlung)</translation>
    </message>
    <message>
        <source>(collection without a model)</source>
        <translation>(Sammlung ohne Modell)</translation>
    </message>
    <message>
        <source>The library for passwords does not start.</source>
        <translation>Die Bibliothek für Passwörter startet nicht.</translation>
    </message>
    <message>
        <source>The user or the password is wrong.</source>
        <translation>Benutzer oder Passwort ist falsch.</translation>
    </message>
    <message>
        <source>There is not enough memory to store the password.</source>
        <translation>Der Arbeitsspeicher reicht nicht, um das Passwort zu speichern.</translation>
    </message>
    <message>
        <source>Copying documents</source>
        <translation>Dokumente werden kopiert</translation>
    </message>
    <message>
        <source>Records can be exported only as JSON or JSON Lines. Left out: %1.</source>
        <translation>Datensätze lassen sich nur als JSON oder JSON Lines exportieren. Ausgelassen: %1.</translation>
    </message>
    <message>
        <source>JSON Lines is only for records, so Foundry&apos;s documents were left out.</source>
        <translation>JSON Lines ist nur für Datensätze, daher wurden die Dokumente von Foundry ausgelassen.</translation>
    </message>
    <message>
        <source>The world&apos;s own sources are here. Export what a player sees to another folder.</source>
        <translation>Hier liegen die eigenen Quellen der Welt. Exportieren Sie, was ein Spieler sieht, in einen anderen Ordner.</translation>
    </message>
    <message>
        <source>%1 holds records, which Foundry cannot read. Export them as JSON or JSON Lines.</source>
        <translation>%1 enthält Datensätze, die Foundry nicht lesen kann. Exportieren Sie sie als JSON oder JSON Lines.</translation>
    </message>
    <message>
        <source>%1 has no plain value, and was kept as it is.</source>
        <translation>%1 hat keinen einfachen Wert und blieb unverändert.</translation>
    </message>
    <message>
        <source>Expected one of %1, but found %2.</source>
        <translation>Erwartet: eines von %1. Gefunden: %2.</translation>
    </message>
    <message>
        <source>A model file holds an object, not %1.</source>
        <translation>Eine Modelldatei enthält ein Objekt. Gefunden: %1.</translation>
    </message>
    <message>
        <source>%1 is no name for a collection.</source>
        <translation>%1 ist kein gültiger Name für eine Sammlung.</translation>
    </message>
    <message>
        <source>The value must be unique, but %1 has %2 already.</source>
        <translation>Der Wert muss eindeutig sein, doch %1 hat schon %2.</translation>
    </message>
    <message>
        <source>There is no record %1 in %2.</source>
        <translation>Es gibt keinen Datensatz %1 in %2.</translation>
    </message>
    <message>
        <source>It cannot be deleted while the required field %1 of %2 points at it.</source>
        <translation>Löschen ist nicht möglich, solange das Pflichtfeld %1 von %2 darauf verweist.</translation>
    </message>
    <message>
        <source>A record stays in its collection.</source>
        <translation>Ein Datensatz bleibt in seiner Sammlung.</translation>
    </message>
    <message>
        <source>It has parts that you may not see or change, so only a game master may move it there.</source>
        <translation>Es hat Teile, die Sie nicht sehen oder ändern dürfen, daher darf nur die Spielleitung es dorthin verschieben.</translation>
    </message>
    <message>
        <source>An id may not be empty or hold a dot.</source>
        <translation>Eine ID darf weder leer sein noch einen Punkt enthalten.</translation>
    </message>
    <message>
        <source>In strict mode, the collection %1 needs a model.</source>
        <translation>Im strikten Modus braucht die Sammlung %1 ein Modell.</translation>
    </message>
    <message>
        <source>The world does not have the content of the file %1.</source>
        <translation>Der Welt fehlt der Inhalt der Datei %1.</translation>
    </message>
    <message>
        <source>The file is larger than %1.</source>
        <translation>Die Datei ist größer als %1.</translation>
    </message>
    <message>
        <source>%1 is not a plain name of a file.</source>
        <translation>%1 ist kein einfacher Dateiname.</translation>
    </message>
    <message>
        <source>This does not describe the content of the file %1.</source>
        <translation>Dies beschreibt nicht den Inhalt der Datei %1.</translation>
    </message>
    <message>
        <source>The last game master cannot be removed, nor given another role.</source>
        <translation>Die letzte Spielleitung kann weder entfernt werden noch eine andere Rolle erhalten.</translation>
    </message>
    <message>
        <source>The last game master who has a password cannot be removed, nor given another role.</source>
        <translation>Die letzte Spielleitung mit Passwort kann weder entfernt werden noch eine andere Rolle erhalten.</translation>
    </message>
    <message>
        <source>Undo in part</source>
        <translation>Teilweise rückgängig machen</translation>
    </message>
    <message>
        <source>Redo in part</source>
        <translation>Teilweise wiederholen</translation>
    </message>
    <message>
        <source>What you may not see was left as it is.</source>
        <translation>Was Sie nicht sehen dürfen, blieb unverändert.</translation>
    </message>
    <message>
        <source>CSV and TSV: what the rows are, as Item.weapon</source>
        <translation>CSV und TSV: was die Zeilen sind, etwa Item.weapon</translation>
    </message>
    <message>
        <source>CSV and TSV: the field of a column; without PATH it is left out</source>
        <translation>CSV und TSV: das Feld einer Spalte; ohne PATH wird sie ausgelassen</translation>
    </message>
    <message>
        <source>CSV and TSV: the decimal sign, where the file does not show it</source>
        <translation>CSV und TSV: das Dezimalzeichen, wenn die Datei es nicht erkennen lässt</translation>
    </message>
    <message>
        <source>CSV and TSV: only list what would be added and changed</source>
        <translation>CSV und TSV: nur auflisten, was hinzugefügt und geändert würde</translation>
    </message>
    <message>
        <source>CSV and TSV: only documents of this type</source>
        <translation>CSV und TSV: nur Dokumente dieses Typs</translation>
    </message>
    <message>
        <source>CSV and TSV: only documents that pass this filter</source>
        <translation>CSV und TSV: nur Dokumente, die zu diesem Filter passen</translation>
    </message>
    <message>
        <source>CSV and TSV: only these fields, with commas between them</source>
        <translation>CSV und TSV: nur diese Felder, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>CSV and TSV: with comma, as Excel expects in much of Europe</source>
        <translation>CSV und TSV: mit comma so, wie Excel es in weiten Teilen Europas erwartet</translation>
    </message>
    <message>
        <source>Only documents that pass this filter, such as &apos;system.level &gt;= 5&apos;</source>
        <translation>Nur Dokumente, die zu diesem Filter passen, etwa &apos;system.level &gt;= 5&apos;</translation>
    </message>
    <message>
        <source>Replace words in names and text, never in markup</source>
        <translation>Wörter in Namen und Text ersetzen, nie im Markup</translation>
    </message>
    <message>
        <source>Only in names, or only in text</source>
        <translation>Nur in Namen oder nur im Text</translation>
    </message>
    <message>
        <source>Tell capitals from small letters</source>
        <translation>Groß- und Kleinschreibung unterscheiden</translation>
    </message>
    <message>
        <source>Find only whole words</source>
        <translation>Nur ganze Wörter suchen</translation>
    </message>
    <message>
        <source>FIND is a regular expression, and $1 stands for its first group</source>
        <translation>FIND ist ein regulärer Ausdruck, und $1 steht für seine erste Gruppe</translation>
    </message>
    <message>
        <source>Only list what would change</source>
        <translation>Nur auflisten, was sich ändern würde</translation>
    </message>
    <message>
        <source>Set, add to or multiply fields of many documents</source>
        <translation>Felder vieler Dokumente setzen, erhöhen oder multiplizieren</translation>
    </message>
    <message>
        <source>Remove this key</source>
        <translation>Diesen Schlüssel entfernen</translation>
    </message>
    <message>
        <source>How to round what is calculated</source>
        <translation>Wie Berechnetes gerundet wird</translation>
    </message>
    <message>
        <source>CHANGE is PATH=VALUE, PATH+=AMOUNT, PATH-=AMOUNT or PATH*=AMOUNT, as in system.hp.max+=10%.</source>
        <translation>CHANGE ist PATH=VALUE, PATH+=AMOUNT, PATH-=AMOUNT oder PATH*=AMOUNT, wie in system.hp.max+=10%.</translation>
    </message>
    <message>
        <source>On a set or list, += adds an entry and -= takes it out.</source>
        <translation>Bei einer Menge oder Liste fügt += einen Eintrag hinzu, und -= entfernt ihn.</translation>
    </message>
    <message>
        <source>List a document&apos;s revisions and what each changed</source>
        <translation>Die Revisionen eines Dokuments und ihre Änderungen auflisten</translation>
    </message>
    <message>
        <source>Make it what it was in this revision, as a new change</source>
        <translation>Den Stand dieser Revision wiederherstellen, als neue Änderung</translation>
    </message>
    <message>
        <source>List the deleted documents</source>
        <translation>Die gelöschten Dokumente auflisten</translation>
    </message>
    <message>
        <source>Print this one as JSON</source>
        <translation>Dieses als JSON ausgeben</translation>
    </message>
    <message>
        <source>Bring this one back, and print its UUID</source>
        <translation>Dieses wiederherstellen und seine UUID ausgeben</translation>
    </message>
    <message>
        <source>Empty the trash</source>
        <translation>Den Papierkorb leeren</translation>
    </message>
    <message>
        <source>Forget old changes, and shrink the world file</source>
        <translation>Alte Änderungen vergessen und die Weltdatei verkleinern</translation>
    </message>
    <message>
        <source>The changes that are older than this</source>
        <translation>Die Änderungen, die älter sind als angegeben</translation>
    </message>
    <message>
        <source>All changes</source>
        <translation>Alle Änderungen</translation>
    </message>
    <message>
        <source>Do it; without this, only say what would go</source>
        <translation>Ausführen; sonst nur nennen, was entfiele</translation>
    </message>
    <message>
        <source>What those changes deleted leaves the trash for good. Pruning cannot be undone.</source>
        <translation>Was diese Änderungen gelöscht haben, verschwindet endgültig aus dem Papierkorb. Das Bereinigen lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Mend the problems that have a plain fix</source>
        <translation>Die Probleme beheben, die eine einfache Korrektur haben</translation>
    </message>
    <message>
        <source>Only this fix: cast, reset, drop or relink</source>
        <translation>Nur diese Korrektur: cast, reset, drop oder relink</translation>
    </message>
    <message>
        <source>All fixes together are one step, which undo takes back.</source>
        <translation>Alle Korrekturen zusammen sind ein Schritt, den undo zurücknimmt.</translation>
    </message>
    <message>
        <source>--round takes nearest, down, up or none.</source>
        <translation>--round erwartet nearest, down, up oder none.</translation>
    </message>
    <message>
        <source>--remove needs a path.</source>
        <translation>--remove braucht einen Pfad.</translation>
    </message>
    <message>
        <source>Give a CHANGE, such as system.hp.max+=10%, or --remove.</source>
        <translation>Geben Sie CHANGE an, etwa system.hp.max+=10%, oder --remove.</translation>
    </message>
    <message>
        <source>--%1 is empty.</source>
        <translation>--%1 ist leer.</translation>
    </message>
    <message>
        <source>Say which documents to change, with --type, --pack, --search or --where.</source>
        <translation>Geben Sie mit --type, --pack, --search oder --where an, welche Dokumente geändert werden sollen.</translation>
    </message>
    <message>
        <source>No document matches.</source>
        <translation>Kein Dokument passt.</translation>
    </message>
    <message>
        <source>Import CSV and TSV files apart from the others.</source>
        <translation>Importieren Sie CSV- und TSV-Dateien getrennt von den anderen.</translation>
    </message>
    <message>
        <source>--only: there is no fix “%1”. The fixes are: %2.</source>
        <translation>--only: Es gibt keine Korrektur „%1“. Die Korrekturen sind: %2.</translation>
    </message>
    <message>
        <source>Problems without a plain fix: %1. The command validate lists them.</source>
        <translation>Probleme ohne einfache Korrektur: %1. Der Befehl validate listet sie auf.</translation>
    </message>
    <message>
        <source>--%1 needs a whole number, but found &quot;%2&quot;.</source>
        <translation>--%1 braucht eine ganze Zahl, gefunden wurde „%2“.</translation>
    </message>
    <message>
        <source>added</source>
        <translation>hinzugefügt</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>entfernt</translation>
    </message>
    <message>
        <source>It is not in the trash.</source>
        <translation>Es ist nicht im Papierkorb.</translation>
    </message>
    <message>
        <source>Give only one of --show, --restore and --empty.</source>
        <translation>Geben Sie nur eine der Optionen --show, --restore und --empty an.</translation>
    </message>
    <message>
        <source>Give either --older-than DAYS or --all.</source>
        <translation>Geben Sie entweder --older-than DAYS oder --all an.</translation>
    </message>
    <message>
        <source>Changes: %1, documents in the trash: %2</source>
        <translation>Änderungen: %1, Dokumente im Papierkorb: %2</translation>
    </message>
    <message>
        <source>%1, stored files: %2, space given back: %3</source>
        <translation>%1, gespeicherte Dateien: %2, freigegebener Platz: %3</translation>
    </message>
    <message>
        <source>Nothing was pruned. With --yes these go for good.</source>
        <translation>Nichts wurde bereinigt. Mit --yes entfallen diese endgültig.</translation>
    </message>
    <message>
        <source>Documents changed: %1, created: %2, unchanged: %3. Refusals: %4.</source>
        <translation>Dokumente geändert: %1, erstellt: %2, unverändert: %3. Ablehnungen: %4.</translation>
    </message>
    <message>
        <source>--only takes names or text.</source>
        <translation>--only erwartet names oder text.</translation>
    </message>
    <message>
        <source>--decimal takes point or comma.</source>
        <translation>--decimal erwartet point oder comma.</translation>
    </message>
    <message>
        <source>There is no field %1.</source>
        <translation>Es gibt kein Feld %1.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it fits %2.</source>
        <translation>%1 ist mehrdeutig: Es passt zu %2.</translation>
    </message>
    <message>
        <source>--map takes a heading and its field, as in --map Cost=system.price.</source>
        <translation>--map erwartet eine Überschrift und ihr Feld, wie in --map Cost=system.price.</translation>
    </message>
    <message>
        <source>No column has the heading %1.</source>
        <translation>Keine Spalte hat die Überschrift %1.</translation>
    </message>
    <message>
        <source>No document was chosen, so no file was written.</source>
        <translation>Kein Dokument wurde gewählt, daher wurde keine Datei geschrieben.</translation>
    </message>
    <message>
        <source>--%1 is only for CSV and TSV.</source>
        <translation>--%1 gilt nur für CSV und TSV.</translation>
    </message>
    <message>
        <source>This was changed after the preview was made, so nothing was applied.</source>
        <translation>Dies wurde nach der Vorschau geändert, daher wurde nichts angewendet.</translation>
    </message>
    <message>
        <source>There is nothing to find.</source>
        <translation>Der Suchtext ist leer.</translation>
    </message>
    <message>
        <source>The regular expression is wrong at character %1: %2</source>
        <translation>Der reguläre Ausdruck ist bei Zeichen %1 fehlerhaft: %2</translation>
    </message>
    <message>
        <source>Replace &quot;%1&quot;</source>
        <translation>„%1“ ersetzen</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Wird gesucht</translation>
    </message>
    <message>
        <source>Reading the history</source>
        <translation>Verlauf wird gelesen</translation>
    </message>
    <message>
        <source>Shrinking the file</source>
        <translation>Datei wird verkleinert</translation>
    </message>
    <message>
        <source>The history was pruned, but the file could not be shrunk: %1</source>
        <translation>Der Verlauf wurde bereinigt, aber die Datei ließ sich nicht verkleinern: %1</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Hinzugefügt</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Entfernt</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>It cannot return to the folder that it was in, so it stays where it is.</source>
        <translation>Es kann nicht in seinen früheren Ordner zurück und bleibt daher, wo es ist.</translation>
    </message>
    <message>
        <source>Oldest version</source>
        <translation>Älteste Fassung</translation>
    </message>
    <message>
        <source>It has no revision %1.</source>
        <translation>Es hat keine Revision %1.</translation>
    </message>
    <message>
        <source>Revision %1 removed it, so there is nothing to restore.</source>
        <translation>Revision %1 hat es entfernt, daher gibt es nichts wiederherzustellen.</translation>
    </message>
    <message>
        <source>Restore a revision of %1</source>
        <translation>Revision von %1 wiederherstellen</translation>
    </message>
    <message>
        <source>Restoring</source>
        <translation>Wird wiederhergestellt</translation>
    </message>
    <message>
        <source>Only a game master, or whoever deleted it, may restore it.</source>
        <translation>Nur die Spielleitung oder wer es gelöscht hat, darf es wiederherstellen.</translation>
    </message>
    <message>
        <source>Its folder is gone, so it is in none now.</source>
        <translation>Sein Ordner existiert nicht mehr, daher liegt es jetzt in keinem.</translation>
    </message>
    <message>
        <source>The document that held it is gone. Restore that first.</source>
        <translation>Das Dokument, das es enthielt, existiert nicht mehr. Stellen Sie zuerst jenes wieder her.</translation>
    </message>
    <message>
        <source>The document that held it is gone, so it is among the world&apos;s own documents now.</source>
        <translation>Das Dokument, das es enthielt, existiert nicht mehr, daher liegt es jetzt bei den eigenen Dokumenten der Welt.</translation>
    </message>
    <message>
        <source>Its pack is gone, so it is among the world&apos;s own documents now.</source>
        <translation>Sein Kompendium existiert nicht mehr, daher liegt es jetzt bei den eigenen Dokumenten der Welt.</translation>
    </message>
    <message>
        <source>Another document has its id now, so it has a new one.</source>
        <translation>Seine ID gehört jetzt einem anderen Dokument, daher hat es eine neue.</translation>
    </message>
    <message>
        <source>Something else has taken its place.</source>
        <translation>Etwas anderes hat seinen Platz eingenommen.</translation>
    </message>
    <message>
        <source>It is no longer yours, so only a game master may restore it.</source>
        <translation>Es gehört Ihnen nicht mehr, daher darf nur die Spielleitung es wiederherstellen.</translation>
    </message>
    <message>
        <source>It clashes with what the world holds now, so only a game master may restore it.</source>
        <translation>Es steht im Konflikt mit dem jetzigen Inhalt der Welt, daher darf nur die Spielleitung es wiederherstellen.</translation>
    </message>
    <message>
        <source>Restore %1 from the trash</source>
        <translation>%1 aus dem Papierkorb wiederherstellen</translation>
    </message>
    <message>
        <source>This version is older than a migration, so some of its fields may not suit the model.</source>
        <translation>Diese Fassung ist älter als eine Migration, daher passen manche ihrer Felder vielleicht nicht zum Modell.</translation>
    </message>
    <message>
        <source>Failed migrations</source>
        <translation>Fehlgeschlagene Migrationen</translation>
    </message>
    <message>
        <source>Documents with a wrong type, id or content</source>
        <translation>Dokumente mit Fehlern in Typ, ID oder Inhalt</translation>
    </message>
    <message>
        <source>Values that their field does not allow</source>
        <translation>Werte, die ihr Feld nicht erlaubt</translation>
    </message>
    <message>
        <source>Required values that are missing</source>
        <translation>Fehlende Pflichtwerte</translation>
    </message>
    <message>
        <source>Rules, scripts and effects that fail</source>
        <translation>Regeln, Skripte und Effekte, die fehlschlagen</translation>
    </message>
    <message>
        <source>Broken links</source>
        <translation>Defekte Links</translation>
    </message>
    <message>
        <source>Values that need converting</source>
        <translation>Werte, die umgewandelt werden müssen</translation>
    </message>
    <message>
        <source>Keys that the model does not store</source>
        <translation>Schlüssel, die das Modell nicht speichert</translation>
    </message>
    <message>
        <source>Older data, which the system converts on loading</source>
        <translation>Ältere Daten, die das System beim Laden umwandelt</translation>
    </message>
    <message>
        <source>Convert…</source>
        <translation>Umwandeln…</translation>
    </message>
    <message>
        <source>Reset…</source>
        <translation>Zurücksetzen…</translation>
    </message>
    <message>
        <source>Drop…</source>
        <translation>Entfernen…</translation>
    </message>
    <message>
        <source>Relink…</source>
        <translation>Neu verlinken…</translation>
    </message>
    <message>
        <source>Fix problems</source>
        <translation>Probleme beheben</translation>
    </message>
    <message>
        <source>Working out the fixes</source>
        <translation>Korrekturen werden ermittelt</translation>
    </message>
    <message>
        <source>%1 is a date, not a number. A spreadsheet makes dates of 1/2 and 1.5; type the number again with its own decimal sign.</source>
        <translation>%1 ist ein Datum, keine Zahl. Eine Tabellenkalkulation macht aus 1/2 und 1.5 ein Datum; geben Sie die Zahl dort mit deren Dezimalzeichen neu ein.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: its separator may mark decimals or thousands. Write %2 or %3.</source>
        <translation>%1 ist mehrdeutig: Das Trennzeichen kann Dezimalstellen oder Tausender abtrennen. Schreiben Sie %2 oder %3.</translation>
    </message>
    <message>
        <source>Saving has turned characters of this text into question marks. Save the file as &quot;CSV UTF-8&quot;, which has them all.</source>
        <translation>Beim Speichern wurden Zeichen dieses Texts zu Fragezeichen. Speichern Sie die Datei als „CSV UTF-8“, das alle Zeichen kennt.</translation>
    </message>
    <message>
        <source>The quotation mark that opens cell %1 of this row is never closed.</source>
        <translation>Das Anführungszeichen am Anfang von Zelle %1 dieser Zeile wird nie geschlossen.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it names the types %2. Write one of these instead.</source>
        <translation>%1 ist mehrdeutig: Es bezeichnet die Typen %2. Schreiben Sie stattdessen einen davon.</translation>
    </message>
    <message>
        <source>The file does not say what its rows are. Give their type, as with --type Item.weapon.</source>
        <translation>Die Datei sagt nicht, was ihre Zeilen sind. Geben Sie deren Typ an, etwa mit --type Item.weapon.</translation>
    </message>
    <message>
        <source>Reading the headings</source>
        <translation>Überschriften werden gelesen</translation>
    </message>
    <message>
        <source>This is a workbook. Save its sheet as &quot;CSV UTF-8&quot;, and import that file.</source>
        <translation>Dies ist eine Arbeitsmappe. Speichern Sie ihr Blatt als „CSV UTF-8“ und importieren Sie diese Datei.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>Dies ist keine Textdatei.</translation>
    </message>
    <message>
        <source>This line is in another encoding than the rest. Save the file as &quot;CSV UTF-8&quot;.</source>
        <translation>Diese Zeile hat eine andere Kodierung als der Rest. Speichern Sie die Datei als „CSV UTF-8“.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>Writing rows</source>
        <translation>Zeilen werden geschrieben</translation>
    </message>
    <message>
        <source>Finding the columns</source>
        <translation>Spalten werden ermittelt</translation>
    </message>
    <message>
        <source>Reading the documents</source>
        <translation>Dokumente werden gelesen</translation>
    </message>
    <message>
        <source>None of these documents has such a field.</source>
        <translation>Keines dieser Dokumente hat ein solches Feld.</translation>
    </message>
    <message>
        <source>A visitor</source>
        <translation>Ein Gast</translation>
    </message>
    <message>
        <source>A deleted user</source>
        <translation>Ein gelöschter Benutzer</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>The world is damaged, and there is no sound backup of it.</source>
        <translation>Die Welt ist beschädigt, und es gibt keine intakte Sicherung.</translation>
    </message>
    <message>
        <source>The damaged file is kept as %1</source>
        <translation>Die beschädigte Datei bleibt erhalten als %1</translation>
    </message>
    <message>
        <source>No backup could be made: %1</source>
        <translation>Es konnte keine Sicherung erstellt werden: %1</translation>
    </message>
    <message>
        <source>The newest sound backup is from %1. &quot;sheetsmith restore %2&quot; returns to it, and keeps the damaged file.</source>
        <translation>Die neueste intakte Sicherung ist vom %1. „sheetsmith restore %2“ kehrt zu ihr zurück und behält die beschädigte Datei.</translation>
    </message>
    <message>
        <source>Make one now, and print its path</source>
        <translation>Jetzt eine erstellen und ihren Pfad ausgeben</translation>
    </message>
    <message>
        <source>A damaged world takes the newest sound backup instead, and its file is kept beside it.</source>
        <translation>Eine beschädigte Welt erhält stattdessen die neueste intakte Sicherung; ihre Datei bleibt daneben erhalten.</translation>
    </message>
    <message>
        <source>Print the man page, or the completion for a shell</source>
        <translation>Die Manpage oder die Vervollständigung für eine Shell ausgeben</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>Dafür reicht der Arbeitsspeicher nicht.</translation>
    </message>
    <message>
        <source>Documents with errors, which `validate` lists: %1</source>
        <translation>Dokumente mit Fehlern, die `validate` auflistet: %1</translation>
    </message>
    <message>
        <source>The keys that lead to one value are longer than %L1 characters.</source>
        <translation>Die Schlüssel, die zu einem Wert führen, sind länger als %L1 Zeichen.</translation>
    </message>
    <message>
        <source>The paths of all values together are longer than %L1 characters.</source>
        <translation>Die Pfade aller Werte sind zusammen länger als %L1 Zeichen.</translation>
    </message>
    <message>
        <source>The data has more than %L1 values.</source>
        <translation>Die Daten haben mehr als %L1 Werte.</translation>
    </message>
    <message>
        <source>The file has more than %L1 records.</source>
        <translation>Die Datei hat mehr als %L1 Datensätze.</translation>
    </message>
    <message>
        <source>it holds a null character.</source>
        <translation>es enthält ein Nullzeichen.</translation>
    </message>
    <message>
        <source>An export or write-back was interrupted, and has now been finished.</source>
        <translation>Ein Export oder Zurückschreiben wurde unterbrochen und ist jetzt abgeschlossen.</translation>
    </message>
    <message>
        <source>This was left as it is; write it again. %1</source>
        <translation>Dies blieb unverändert; schreiben Sie es erneut. %1</translation>
    </message>
    <message>
        <source>What was to be written there is gone.</source>
        <translation>Was dorthin geschrieben werden sollte, ist nicht mehr da.</translation>
    </message>
    <message>
        <source>It has changed since.</source>
        <translation>Es wurde seitdem geändert.</translation>
    </message>
    <message>
        <source>Waiting for another export of this world</source>
        <translation>Warten auf einen anderen Export dieser Welt</translation>
    </message>
    <message>
        <source>The database holds more than %L1 MB, or more than %L2 records.</source>
        <translation>Die Datenbank enthält mehr als %L1 MB oder mehr als %L2 Datensätze.</translation>
    </message>
    <message>
        <source>The text holds half of a Unicode surrogate pair.</source>
        <translation>Der Text enthält ein halbes Unicode-Surrogatpaar.</translation>
    </message>
    <message>
        <source>%1 becomes %2, which is not the same amount.</source>
        <translation>Aus %1 wird %2, was nicht derselbe Betrag ist.</translation>
    </message>
    <message>
        <source>There is no role %1, so this admits only game masters. The roles are: %2.</source>
        <translation>Es gibt keine Rolle %1, daher ist nur die Spielleitung zugelassen. Die Rollen sind: %2.</translation>
    </message>
    <message>
        <source>No package declares %1 and no document has it, so its steps change nothing.</source>
        <translation>Kein Paket deklariert %1 und kein Dokument hat diesen Typ, daher ändern seine Schritte nichts.</translation>
    </message>
    <message>
        <source>The script still names %1, which the model no longer has.</source>
        <translation>Das Skript nennt noch %1, was das Modell nicht mehr hat.</translation>
    </message>
    <message>
        <source>The scripts register no model for it.</source>
        <translation>Die Skripte registrieren dafür kein Modell.</translation>
    </message>
    <message>
        <source>The table has more than %L1 rows, %L2 columns or %L3 cells.</source>
        <translation>Die Tabelle hat mehr als %L1 Zeilen, %L2 Spalten oder %L3 Zellen.</translation>
    </message>
    <message>
        <source>There is too little room on the disk.</source>
        <translation>Auf dem Datenträger ist zu wenig Platz.</translation>
    </message>
    <message>
        <source>Another program has this world open. Close it there first.</source>
        <translation>Ein anderes Programm hat diese Welt geöffnet. Schließen Sie sie zuerst dort.</translation>
    </message>
    <message>
        <source>Packages</source>
        <translation>Pakete</translation>
    </message>
    <message>
        <source>The package was taken.</source>
        <translation>Das Paket wurde übernommen.</translation>
    </message>
</context>
<context>
    <name>ReaderProcess</name>
    <message>
        <source>The link %1 leads out of the package.</source>
        <translation>Der Link %1 führt aus dem Paket hinaus.</translation>
    </message>
    <message>
        <source>The folder %1 is gone.</source>
        <translation>Der Ordner %1 ist nicht mehr da.</translation>
    </message>
    <message>
        <source>The path %1 has a * in it.</source>
        <translation>Der Pfad %1 enthält ein *.</translation>
    </message>
    <message>
        <source>No temporary folder could be made: %1</source>
        <translation>Es ließ sich kein temporärer Ordner erstellen: %1</translation>
    </message>
    <message>
        <source>The scripts needed more than %1 MB of memory.</source>
        <translation>Die Skripte brauchten mehr als %1 MB Arbeitsspeicher.</translation>
    </message>
    <message>
        <source>Node.js ended with status %1.</source>
        <translation>Node.js endete mit Status %1.</translation>
    </message>
    <message>
        <source>The scripts gave more than %1 MB of schemas.</source>
        <translation>Die Skripte lieferten mehr als %1 MB an Schemas.</translation>
    </message>
    <message>
        <source>The scripts did not finish within %1 s.</source>
        <translation>Die Skripte wurden nicht innerhalb von %1 s fertig.</translation>
    </message>
    <message>
        <source>Node.js could not be started: %1</source>
        <translation>Node.js konnte nicht gestartet werden: %1</translation>
    </message>
    <message>
        <source>Reading the schemas of %1</source>
        <translation>Schemas von %1 werden gelesen</translation>
    </message>
    <message>
        <source>The scripts gave no usable answer: %1</source>
        <translation>Die Skripte gaben keine brauchbare Antwort: %1</translation>
    </message>
</context>
<context>
    <name>RecordDialog</name>
    <message>
        <source>New Record in %1</source>
        <translation>Neuer Datensatz in %1</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Erstellen</translation>
    </message>
    <message>
        <source>Required: %1</source>
        <translation>Pflichtfelder: %1</translation>
    </message>
    <message>
        <source>This value cannot be stored.</source>
        <translation>Dieser Wert lässt sich nicht speichern.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The copy needs a value of its own for: %1</source>
        <translation>Die Kopie braucht einen eigenen Wert für: %1</translation>
    </message>
</context>
<context>
    <name>RecoveryDialog</name>
    <message>
        <source>Checking the backups</source>
        <translation>Sicherungen werden geprüft</translation>
    </message>
    <message>
        <source>There is no sound backup of this world. Its file is left as it is.</source>
        <translation>Es gibt keine intakte Sicherung dieser Welt. Ihre Datei bleibt unverändert.</translation>
    </message>
    <message>
        <source>Restoring the backup</source>
        <translation>Sicherung wird wiederhergestellt</translation>
    </message>
    <message>
        <source>The backup could not be restored.</source>
        <translation>Die Sicherung konnte nicht wiederhergestellt werden.</translation>
    </message>
    <message>
        <source>The backup is restored. The damaged file is kept as
%1</source>
        <translation>Die Sicherung ist wiederhergestellt. Die beschädigte Datei bleibt erhalten als
%1</translation>
    </message>
    <message>
        <source>Damaged World</source>
        <translation>Beschädigte Welt</translation>
    </message>
    <message>
        <source>The world “%1” is damaged.

Its newest sound backup is from %2. Restoring it takes back all later changes. The damaged file is kept beside it.</source>
        <translation>Die Welt „%1“ ist beschädigt.

Ihre neueste intakte Sicherung ist vom %2. Das Wiederherstellen nimmt alle späteren Änderungen zurück. Die beschädigte Datei bleibt daneben erhalten.</translation>
    </message>
    <message>
        <source>&amp;Restore the Backup</source>
        <translation>Sicherung &amp;wiederherstellen</translation>
    </message>
</context>
<context>
    <name>ReferenceEditor</name>
    <message>
        <source>Choose Document</source>
        <translation>Dokument wählen</translation>
    </message>
    <message>
        <source>Type the Reference…</source>
        <translation>Verweis eingeben…</translation>
    </message>
    <message>
        <source>The document&apos;s id:</source>
        <translation>ID des Dokuments:</translation>
    </message>
    <message>
        <source>The document&apos;s UUID:</source>
        <translation>UUID des Dokuments:</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>%1 öffnen</translation>
    </message>
    <message>
        <source>%1 is not in this world.</source>
        <translation>%1 ist nicht in dieser Welt.</translation>
    </message>
</context>
<context>
    <name>RefreshDialog</name>
    <message>
        <source>Refresh from Source</source>
        <translation>Aus Quelle aktualisieren</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Aktualisieren</translation>
    </message>
    <message>
        <source>A ticked field takes the source’s value. The others keep theirs, and count as your own changes from now on.</source>
        <translation>Ein angehaktes Feld übernimmt den Wert der Quelle. Die anderen behalten ihren und gelten fortan als Ihre eigenen Änderungen.</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Unterschiede</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>In the Copy</source>
        <translation>In der Kopie</translation>
    </message>
    <message>
        <source>In the Source</source>
        <translation>In der Quelle</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Changed in both, or not known:</source>
        <translation>In beiden geändert oder unbekannt:</translation>
    </message>
    <message>
        <source>&amp;Take All</source>
        <translation>Alle über&amp;nehmen</translation>
    </message>
    <message>
        <source>&amp;Keep All</source>
        <translation>Alle &amp;behalten</translation>
    </message>
    <message>
        <source>&amp;Source Not Found (%L1)…</source>
        <translation>&amp;Quelle nicht gefunden (%L1)…</translation>
    </message>
    <message>
        <source>These copies stay as they are.</source>
        <translation>Diese Kopien bleiben unverändert.</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, aus %2</translation>
    </message>
    <message>
        <source>In the source</source>
        <translation>In der Quelle</translation>
    </message>
    <message>
        <source>In both</source>
        <translation>In beiden</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>In the copy</source>
        <translation>In der Kopie</translation>
    </message>
    <message>
        <source>What the source held when the copy was made is not known.</source>
        <translation>Was die Quelle beim Kopieren enthielt, ist nicht bekannt.</translation>
    </message>
    <message>
        <source>Copies that differ: %L1 of %L2. Fields to take: %L3 of %L4.</source>
        <translation>Abweichende Kopien: %L1 von %L2. Zu übernehmende Felder: %L3 von %L4.</translation>
    </message>
</context>
<context>
    <name>RenameDialog</name>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
</context>
<context>
    <name>ReplaceDialog</name>
    <message>
        <source>Find and Replace</source>
        <translation>Suchen und ersetzen</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Ersetzen</translation>
    </message>
    <message>
        <source>&amp;Find:</source>
        <translation>&amp;Suchen:</translation>
    </message>
    <message>
        <source>Replace &amp;with:</source>
        <translation>Ersetzen &amp;durch:</translation>
    </message>
    <message>
        <source>Where to search</source>
        <translation>Wo gesucht wird</translation>
    </message>
    <message>
        <source>The world and all packs</source>
        <translation>Die Welt und alle Kompendien</translation>
    </message>
    <message>
        <source>Selected documents: %L1</source>
        <translation>Ausgewählte Dokumente: %L1</translation>
    </message>
    <message>
        <source>&amp;Names</source>
        <translation>&amp;Namen</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Text</translation>
    </message>
    <message>
        <source>In:</source>
        <translation>In:</translation>
    </message>
    <message>
        <source>&amp;Match case</source>
        <translation>&amp;Groß-/Kleinschreibung</translation>
    </message>
    <message>
        <source>W&amp;hole words</source>
        <translation>Ganze &amp;Wörter</translation>
    </message>
    <message>
        <source>Regular e&amp;xpression</source>
        <translation>&amp;Regulärer Ausdruck</translation>
    </message>
    <message>
        <source>In the replacement, $1 to $9 stand for the groups and $$ for a dollar sign.</source>
        <translation>Im Ersatztext stehen $1 bis $9 für die Gruppen und $$ für ein Dollarzeichen.</translation>
    </message>
    <message>
        <source>Press Enter for a preview. Markup, links, rolls and ids are never changed.</source>
        <translation>Enter zeigt eine Vorschau. Markup, Links, Würfe und IDs werden nie geändert.</translation>
    </message>
    <message>
        <source>Tick Names, Text or both.</source>
        <translation>Haken Sie Namen, Text oder beides an.</translation>
    </message>
    <message>
        <source>Found no “%1” to replace.</source>
        <translation>Kein „%1“ zum Ersetzen gefunden.</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>&amp;Vorschau</translation>
    </message>
</context>
<context>
    <name>ReportDialog</name>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Failed: %L1</source>
        <translation>Fehlgeschlagen: %L1</translation>
    </message>
    <message>
        <source>Notices: %L1</source>
        <translation>Hinweise: %L1</translation>
    </message>
    <message>
        <source>Copy &amp;All</source>
        <translation>&amp;Alles kopieren</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>The first %L1 are shown. Copy All has the rest.</source>
        <translation>Die ersten %L1 werden angezeigt. „Alles kopieren“ enthält auch den Rest.</translation>
    </message>
</context>
<context>
    <name>RevisionsDialog</name>
    <message>
        <source>Revisions of %1</source>
        <translation>Revisionen von %1</translation>
    </message>
    <message>
        <source>Revisions</source>
        <translation>Revisionen</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>What It &amp;Changed</source>
        <translation>Was sie &amp;geändert hat</translation>
    </message>
    <message>
        <source>What Restoring &amp;Would Change</source>
        <translation>Was &amp;Wiederherstellen ändern würde</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>Restored</source>
        <translation>Wiederhergestellt</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>This change removed the document.</source>
        <translation>Diese Änderung hat das Dokument entfernt.</translation>
    </message>
    <message>
        <source>This is the document as it is now.</source>
        <translation>Dies ist der jetzige Stand des Dokuments.</translation>
    </message>
    <message>
        <source>You may not change this document.</source>
        <translation>Sie dürfen dieses Dokument nicht ändern.</translation>
    </message>
    <message>
        <source>Restoring returns the document to how it was after this change. It can be undone.</source>
        <translation>Das Wiederherstellen setzt das Dokument auf den Stand nach dieser Änderung. Es lässt sich rückgängig machen.</translation>
    </message>
    <message>
        <source>&amp;Restore This Revision</source>
        <translation>Diese &amp;Revision wiederherstellen</translation>
    </message>
    <message>
        <source>Reading the history</source>
        <translation>Verlauf wird gelesen</translation>
    </message>
    <message>
        <source>The history could not be read.</source>
        <translation>Der Verlauf konnte nicht gelesen werden.</translation>
    </message>
    <message>
        <source>The revision was not restored.</source>
        <translation>Die Revision wurde nicht wiederhergestellt.</translation>
    </message>
    <message>
        <source>The revision was restored.</source>
        <translation>Die Revision wurde wiederhergestellt.</translation>
    </message>
</context>
<context>
    <name>RowMatcher</name>
    <message>
        <source>%1 is not a UUID. Leave the cell empty for a new document.</source>
        <translation>%1 ist keine UUID. Lassen Sie die Zelle für ein neues Dokument leer.</translation>
    </message>
    <message>
        <source>There is no document %1 here.</source>
        <translation>Hier gibt es kein Dokument %1.</translation>
    </message>
    <message>
        <source>%1 is not an id of 16 letters and digits. Leave the cell empty for a new document.</source>
        <translation>%1 ist keine ID aus 16 Buchstaben und Ziffern. Lassen Sie die Zelle für ein neues Dokument leer.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it fits %2 documents, such as %3. Choose a pack, or add a column &quot;uuid&quot;.</source>
        <translation>%1 ist mehrdeutig: Es passt zu %2 Dokumenten, etwa %3. Wählen Sie ein Kompendium oder fügen Sie eine Spalte „uuid“ hinzu.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: several folders have that name. Write one of their ids: %2.</source>
        <translation>%1 ist mehrdeutig: Mehrere Ordner heißen so. Schreiben Sie eine ihrer IDs: %2.</translation>
    </message>
    <message>
        <source>There is no folder %1 where this document is.</source>
        <translation>Wo dieses Dokument liegt, gibt es keinen Ordner %1.</translation>
    </message>
</context>
<context>
    <name>RowPlanner</name>
    <message>
        <source>The file is not in UTF-8, so it was read as Windows-1252. If letters look wrong, save it as &quot;CSV UTF-8&quot;.</source>
        <translation>Die Datei ist nicht in UTF-8 und wurde daher als Windows-1252 gelesen. Falls Buchstaben falsch aussehen, speichern Sie sie als „CSV UTF-8“.</translation>
    </message>
    <message>
        <source>The heading of column %1 is ambiguous: it fits %2. Choose its field, or write one of these as the heading.</source>
        <translation>Die Überschrift von Spalte %1 ist mehrdeutig: Sie passt zu %2. Wählen Sie ihr Feld oder schreiben Sie eines davon als Überschrift.</translation>
    </message>
    <message>
        <source>Column %1 names no field, and is left out.</source>
        <translation>Spalte %1 nennt kein Feld und wird ausgelassen.</translation>
    </message>
    <message>
        <source>Column %1 names a calculated field, and is left out.</source>
        <translation>Spalte %1 nennt ein berechnetes Feld und wird ausgelassen.</translation>
    </message>
    <message>
        <source>The columns %1 and %2 both fill %3. Leave one of them out.</source>
        <translation>Die Spalten %1 und %2 füllen beide %3. Lassen Sie eine davon aus.</translation>
    </message>
    <message>
        <source>No column says which document a row is about. Row %1 was taken for the headings, and one of them must be Name, Id or UUID.</source>
        <translation>Keine Spalte sagt, welches Dokument eine Zeile betrifft. Zeile %1 wurde als Überschriften gelesen, und eine davon muss Name, Id oder UUID lauten.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3</source>
        <translation>Zeile %1, Spalte %2: %3</translation>
    </message>
    <message>
        <source>It has more cells than there are headings. A cell with %1 in it needs quotation marks around it.</source>
        <translation>Sie hat mehr Zellen, als es Überschriften gibt. Eine Zelle, die %1 enthält, muss in Anführungszeichen stehen.</translation>
    </message>
    <message>
        <source>Row %1 holds totals, and is left out.</source>
        <translation>Zeile %1 enthält Summen und wird ausgelassen.</translation>
    </message>
    <message>
        <source>The document&apos;s type is %1, and an import cannot change it.</source>
        <translation>Der Typ des Dokuments ist %1, und ein Import kann ihn nicht ändern.</translation>
    </message>
    <message>
        <source>%1 spreadsheets</source>
        <translation>%1 Tabellendateien</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>A row needs a name, or the id of a document.</source>
        <translation>Eine Zeile braucht einen Namen oder die ID eines Dokuments.</translation>
    </message>
    <message>
        <source>This is ambiguous: %1 has the same name.</source>
        <translation>Dies ist mehrdeutig: %1 hat denselben Namen.</translation>
    </message>
    <message>
        <source>This is ambiguous: %1 is about the same document. Empty this cell to make a new one.</source>
        <translation>Dies ist mehrdeutig: %1 betrifft dasselbe Dokument. Leeren Sie diese Zelle, um ein neues zu erstellen.</translation>
    </message>
    <message>
        <source>row %1 of %2</source>
        <translation>Zeile %1 von %2</translation>
    </message>
</context>
<context>
    <name>SafeCopyDialog</name>
    <message>
        <source>Export a Player-Safe Copy</source>
        <translation>Kopie für Spieler exportieren</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>The copy holds only what %1 may see, and no history or users.</source>
        <translation>Die Kopie enthält nur, was %1 sehen darf, und weder Verlauf noch Benutzer.</translation>
    </message>
    <message>
        <source>A Sheetsmith world</source>
        <translation>Eine Sheetsmith-Welt</translation>
    </message>
    <message>
        <source>A folder of JSON files</source>
        <translation>Ein Ordner mit JSON-Dateien</translation>
    </message>
    <message>
        <source>A folder of YAML files</source>
        <translation>Ein Ordner mit YAML-Dateien</translation>
    </message>
    <message>
        <source>LevelDB (Foundry 11 and later)</source>
        <translation>LevelDB (ab Foundry 11)</translation>
    </message>
    <message>
        <source>NeDB (Foundry 10 and earlier)</source>
        <translation>NeDB (bis Foundry 10)</translation>
    </message>
    <message>
        <source>&amp;As:</source>
        <translation>&amp;Als:</translation>
    </message>
    <message>
        <source>%1 for players</source>
        <translation>%1 für Spieler</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>&amp;Wählen…</translation>
    </message>
    <message>
        <source>&amp;To:</source>
        <translation>&amp;Ziel:</translation>
    </message>
    <message>
        <source>Export to Folder</source>
        <translation>In Ordner exportieren</translation>
    </message>
    <message>
        <source>Choose a name that no file has yet.</source>
        <translation>Wählen Sie einen Namen, den noch keine Datei hat.</translation>
    </message>
    <message>
        <source>Choose a new or empty folder.</source>
        <translation>Wählen Sie einen neuen oder leeren Ordner.</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Wird exportiert</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was written.</source>
        <translation>Abgebrochen. Nichts wurde geschrieben.</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>Nichts wurde geschrieben.</translation>
    </message>
    <message>
        <source>The player-safe copy is %1</source>
        <translation>Die Kopie für Spieler ist %1</translation>
    </message>
</context>
<context>
    <name>SavedViews</name>
    <message>
        <source>Views are kept for each user, so they can be changed only by one who is logged in, and in their own view.</source>
        <translation>Ansichten werden je Benutzer gespeichert. Ändern kann sie daher nur, wer angemeldet ist und die Welt nicht als jemand anderes ansieht.</translation>
    </message>
    <message>
        <source>A view needs a name.</source>
        <translation>Eine Ansicht braucht einen Namen.</translation>
    </message>
</context>
<context>
    <name>SchemaProvider</name>
    <message>
        <source>Its schemas were not read. %1 %2</source>
        <translation>Seine Schemas wurden nicht gelesen. %1 %2</translation>
    </message>
    <message>
        <source>The schemas that the world had for version %1 are kept.</source>
        <translation>Die Schemas, die die Welt für Version %1 hatte, bleiben erhalten.</translation>
    </message>
    <message>
        <source>Fields are guessed from template.json and the documents.</source>
        <translation>Die Felder werden aus template.json und den Dokumenten erschlossen.</translation>
    </message>
    <message>
        <source>Fields are guessed from the documents.</source>
        <translation>Die Felder werden aus den Dokumenten erschlossen.</translation>
    </message>
    <message>
        <source>To read its schemas, use Read Schemas in Packages, or --run-scripts.</source>
        <translation>Um seine Schemas zu lesen, verwenden Sie „Schemas lesen“ unter „Pakete“ oder --run-scripts.</translation>
    </message>
    <message>
        <source>This is version %1. %2 %3</source>
        <translation>Dies ist Version %1. %2 %3</translation>
    </message>
    <message>
        <source>Its scripts were not run. %1 %2</source>
        <translation>Seine Skripte wurden nicht ausgeführt. %1 %2</translation>
    </message>
    <message>
        <source>The script %1 is not in the folder. Use a release of the package, or build it first.</source>
        <translation>Das Skript %1 liegt nicht im Ordner. Verwenden Sie ein Release des Pakets oder bauen Sie es zuerst.</translation>
    </message>
    <message>
        <source>The scripts gave no usable answer.</source>
        <translation>Die Skripte gaben keine brauchbare Antwort.</translation>
    </message>
    <message numerus="yes">
        <source>Read the schemas of %n subtype(s).</source>
        <translation>
            <numerusform>Das Schema von %n Untertyp wurde gelesen.</numerusform>
            <numerusform>Die Schemas von %n Untertypen wurden gelesen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its scripts ran, and gave no schemas.</source>
        <translation>Seine Skripte liefen, lieferten aber keine Schemas.</translation>
    </message>
    <message>
        <source>The scripts declare more than %1 models.</source>
        <translation>Die Skripte deklarieren mehr als %1 Modelle.</translation>
    </message>
    <message>
        <source>No schema was read, so the fields are guessed. %1</source>
        <translation>Kein Schema wurde gelesen, daher werden die Felder erschlossen. %1</translation>
    </message>
    <message numerus="yes">
        <source>%n more part(s) could not be read.</source>
        <translation>
            <numerusform>%n weiterer Teil konnte nicht gelesen werden.</numerusform>
            <numerusform>%n weitere Teile konnten nicht gelesen werden.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ScriptPage</name>
    <message>
        <source>Add a Script</source>
        <translation>Skript hinzufügen</translation>
    </message>
    <message>
        <source>A script works out derived values, such as modifiers or carried weight, and can refuse values that do not go together. This model has none.</source>
        <translation>Ein Skript berechnet abgeleitete Werte wie Modifikatoren oder Traglast und kann Werte ablehnen, die nicht zusammenpassen. Dieses Modell hat keines.</translation>
    </message>
    <message>
        <source>Insert Method</source>
        <translation>Methode einfügen</translation>
    </message>
    <message>
        <source>Remove Script</source>
        <translation>Skript entfernen</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>Skript</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Values before effects apply</source>
        <translation>Werte, bevor Effekte wirken</translation>
    </message>
    <message>
        <source>Values after effects apply</source>
        <translation>Werte, nachdem Effekte wirken</translation>
    </message>
    <message>
        <source>What @paths can reach</source>
        <translation>Was @-Pfade erreichen</translation>
    </message>
    <message>
        <source>An effect’s custom change</source>
        <translation>Benutzerdefinierte Änderung eines Effekts</translation>
    </message>
    <message>
        <source>Refuse values that do not go together</source>
        <translation>Werte ablehnen, die nicht zusammenpassen</translation>
    </message>
    <message>
        <source>Update imported documents</source>
        <translation>Importierte Dokumente aktualisieren</translation>
    </message>
    <message>
        <source>Edit the Script</source>
        <translation>Skript bearbeiten</translation>
    </message>
    <message>
        <source>The script could not be changed.</source>
        <translation>Das Skript konnte nicht geändert werden.</translation>
    </message>
    <message>
        <source>Remove the Script</source>
        <translation>Skript entfernen</translation>
    </message>
    <message>
        <source>No subtype uses this model, so the script was only loaded.</source>
        <translation>Kein Untertyp verwendet dieses Modell, daher wurde das Skript nur geladen.</translation>
    </message>
    <message>
        <source>Tried on a new document.</source>
        <translation>An einem neuen Dokument erprobt.</translation>
    </message>
    <message>
        <source>Tried on %1.</source>
        <translation>An %1 erprobt.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>No errors.</source>
        <translation>Keine Fehler.</translation>
    </message>
    <message>
        <source>A derived value is a line such as this.total = this.base + this.bonus. To give it a label and a place, add a field of that key, and untick “Stored, not calculated”.</source>
        <translation>Ein abgeleiteter Wert ist eine Zeile wie this.total = this.base + this.bonus. Damit er eine Bezeichnung und einen Platz erhält, fügen Sie ein Feld mit diesem Schlüssel hinzu und wählen Sie „Gespeichert, nicht berechnet“ ab.</translation>
    </message>
</context>
<context>
    <name>ScriptProcess</name>
    <message>
        <source>Scripts cannot run, because this program does not start: %1</source>
        <translation>Skripte können nicht laufen, weil dieses Programm nicht startet: %1</translation>
    </message>
    <message>
        <source>The script crashed the engine, and was stopped.</source>
        <translation>Das Skript brachte die Engine zum Absturz und wurde gestoppt.</translation>
    </message>
    <message>
        <source>The script did not come to an end, and was stopped.</source>
        <translation>Das Skript kam zu keinem Ende und wurde gestoppt.</translation>
    </message>
    <message>
        <source>The script took more than %1 MB of memory, and was stopped.</source>
        <translation>Das Skript belegte mehr als %1 MB Arbeitsspeicher und wurde gestoppt.</translation>
    </message>
</context>
<context>
    <name>ScriptRunner</name>
    <message>
        <source>A script has changed the language&apos;s own objects, so that its results cannot be read.</source>
        <translation>Ein Skript hat die eingebauten Objekte von JavaScript verändert, sodass seine Ergebnisse nicht lesbar sind.</translation>
    </message>
    <message>
        <source>The script had to be stopped for several other documents, so it was not run here.</source>
        <translation>Das Skript musste bei mehreren anderen Dokumenten gestoppt werden, daher lief es hier nicht.</translation>
    </message>
</context>
<context>
    <name>ScriptsDialog</name>
    <message>
        <source>Read Schemas</source>
        <translation>Schemas lesen</translation>
    </message>
    <message>
        <source>Foundry packages describe their fields in JavaScript. Sheetsmith can run it once to get each field’s real type, label and limits, and keeps them in the world. Otherwise it guesses the fields from the documents.</source>
        <translation>Foundry-Pakete beschreiben ihre Felder in JavaScript. Sheetsmith kann es einmal ausführen, um den echten Typ, die Bezeichnung und die Grenzen jedes Felds zu erhalten, und speichert sie in der Welt. Sonst erschließt es die Felder aus den Dokumenten.</translation>
    </message>
    <message>
        <source>What will run</source>
        <translation>Was ausgeführt wird</translation>
    </message>
    <message>
        <source>How it will run</source>
        <translation>Wie es ausgeführt wird</translation>
    </message>
    <message>
        <source>It cannot run yet</source>
        <translation>Es kann noch nicht ausgeführt werden</translation>
    </message>
    <message>
        <source>It runs in Node.js %1, with an empty environment and limited memory, for at most %2 s.</source>
        <translation>Es läuft in Node.js %1, mit leerer Umgebung und begrenztem Arbeitsspeicher, höchstens %2 s lang.</translation>
    </message>
    <message>
        <source>Install it, then choose Read Schemas in Packages.</source>
        <translation>Installieren Sie es und wählen Sie dann „Schemas lesen“ unter „Pakete“.</translation>
    </message>
    <message>
        <source>This is someone else’s code. Run it only if you would trust it in Foundry.</source>
        <translation>Dies ist fremder Code. Führen Sie ihn nur aus, wenn Sie ihm auch in Foundry vertrauen würden.</translation>
    </message>
    <message>
        <source>These files can load others from the same packages.</source>
        <translation>Diese Dateien können weitere aus denselben Paketen laden.</translation>
    </message>
    <message>
        <source>&amp;Run Scripts</source>
        <translation>&amp;Skripte ausführen</translation>
    </message>
    <message>
        <source>Looking for Node.js</source>
        <translation>Node.js wird gesucht</translation>
    </message>
    <message>
        <source>Looking for packages</source>
        <translation>Pakete werden gesucht</translation>
    </message>
    <message>
        <source>Import &amp;Without Them</source>
        <translation>&amp;Ohne Skripte importieren</translation>
    </message>
</context>
<context>
    <name>SetEditor</name>
    <message>
        <source>Add…</source>
        <translation>Neu…</translation>
    </message>
    <message>
        <source>%1 (not offered)</source>
        <translation>%1 (nicht in der Auswahl)</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Move Earlier</source>
        <translation>Nach vorn</translation>
    </message>
    <message>
        <source>Move Later</source>
        <translation>Nach hinten</translation>
    </message>
    <message>
        <source>Choose from the list</source>
        <translation>Aus der Liste wählen</translation>
    </message>
</context>
<context>
    <name>SheetFile</name>
    <message>
        <source>A tab needs a name.</source>
        <translation>Ein Tab braucht einen Namen.</translation>
    </message>
    <message>
        <source>That tab belongs to another package. This one can add fields to it, and tabs after it.</source>
        <translation>Dieser Tab gehört zu einem anderen Paket. Ihr Paket kann ihm Felder hinzufügen und Tabs dahinter.</translation>
    </message>
    <message>
        <source>A field of a list’s entries stays with its list.</source>
        <translation>Ein Feld der Einträge einer Liste bleibt bei seiner Liste.</translation>
    </message>
    <message>
        <source>Another package puts this field on its tab. This one can only hide it.</source>
        <translation>Ein anderes Paket legt dieses Feld auf seinen Tab. Ihr Paket kann es nur ausblenden.</translation>
    </message>
    <message>
        <source>Another package hides this field.</source>
        <translation>Ein anderes Paket blendet dieses Feld aus.</translation>
    </message>
    <message>
        <source>%1 is offered already.</source>
        <translation>%1 wird schon vorgeschlagen.</translation>
    </message>
</context>
<context>
    <name>SheetLayoutPage</name>
    <message>
        <source>Move To</source>
        <translation>Verschieben nach</translation>
    </message>
    <message>
        <source>Tabs and fields</source>
        <translation>Tabs und Felder</translation>
    </message>
    <message>
        <source>Tab or field</source>
        <translation>Tab oder Feld</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Rename a Tab</source>
        <translation>Tab umbenennen</translation>
    </message>
    <message>
        <source>Add Tab</source>
        <translation>Tab hinzufügen</translation>
    </message>
    <message>
        <source>Rename Tab</source>
        <translation>Tab umbenennen</translation>
    </message>
    <message>
        <source>Remove Tab</source>
        <translation>Tab entfernen</translation>
    </message>
    <message>
        <source>Remove a Tab</source>
        <translation>Tab entfernen</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Offered choices</source>
        <translation>Vorgeschlagene Optionen</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>Add Choice</source>
        <translation>Option hinzufügen</translation>
    </message>
    <message>
        <source>Remove Choice</source>
        <translation>Option entfernen</translation>
    </message>
    <message>
        <source>Sheets belong to subtypes. Choose one that extends %1 to arrange these fields.</source>
        <translation>Bögen gehören zu Untertypen. Wählen Sie einen, der von %1 erbt, um diese Felder anzuordnen.</translation>
    </message>
    <message>
        <source>Choose a subtype to arrange its sheet.</source>
        <translation>Wählen Sie einen Untertyp, um seinen Bogen zu gestalten.</translation>
    </message>
    <message>
        <source>Placed automatically</source>
        <translation>Automatisch platziert</translation>
    </message>
    <message>
        <source>Small fields go on the first tab, and large groups get tabs of their own.</source>
        <translation>Kleine Felder kommen auf den ersten Tab, große Gruppen erhalten eigene Tabs.</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Ausgeblendet</translation>
    </message>
    <message>
        <source>A text, number, list or map without fixed choices can offer some.</source>
        <translation>Texte, Zahlen, Listen und Zuordnungen ohne feste Auswahl können Optionen vorschlagen.</translation>
    </message>
    <message>
        <source>Choices to offer for %1. Other values stay valid.</source>
        <translation>Vorgeschlagene Optionen für %1. Andere Werte bleiben gültig.</translation>
    </message>
    <message>
        <source>Change the Offered Choices</source>
        <translation>Vorgeschlagene Optionen ändern</translation>
    </message>
    <message>
        <source>Add a Tab</source>
        <translation>Tab hinzufügen</translation>
    </message>
    <message>
        <source>New Tab</source>
        <translation>Neuer Tab</translation>
    </message>
    <message>
        <source>Move a Tab</source>
        <translation>Tab verschieben</translation>
    </message>
    <message>
        <source>Hide a Field</source>
        <translation>Feld ausblenden</translation>
    </message>
    <message>
        <source>Move a Field</source>
        <translation>Feld verschieben</translation>
    </message>
    <message>
        <source>A field can go on a tab, or back into its own group.</source>
        <translation>Ein Feld kann auf einen Tab oder zurück in seine eigene Gruppe.</translation>
    </message>
    <message>
        <source>on the first tab, unless large</source>
        <translation>im ersten Tab, wenn nicht groß</translation>
    </message>
</context>
<context>
    <name>ShelfBuilder</name>
    <message>
        <source>All Documents</source>
        <translation>Alle Dokumente</translation>
    </message>
    <message>
        <source>World</source>
        <translation>Welt</translation>
    </message>
    <message>
        <source>Packs</source>
        <translation>Kompendien</translation>
    </message>
    <message>
        <source>Collections</source>
        <translation>Sammlungen</translation>
    </message>
</context>
<context>
    <name>SpreadsheetDialog</name>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>The &amp;rows are:</source>
        <translation>Die &amp;Zeilen sind:</translation>
    </message>
    <message>
        <source>&amp;Update and add in:</source>
        <translation>&amp;Aktualisieren und hinzufügen in:</translation>
    </message>
    <message>
        <source>&amp;Headings in row:</source>
        <translation>Ü&amp;berschriften in Zeile:</translation>
    </message>
    <message>
        <source>As the file shows</source>
        <translation>Wie in der Datei</translation>
    </message>
    <message>
        <source>Point (1,234.5)</source>
        <translation>Punkt (1,234.5)</translation>
    </message>
    <message>
        <source>Comma (1.234,5)</source>
        <translation>Komma (1.234,5)</translation>
    </message>
    <message>
        <source>&amp;Decimal sign:</source>
        <translation>&amp;Dezimalzeichen:</translation>
    </message>
    <message>
        <source>%1, each of its own type</source>
        <translation>%1, jeweils mit eigenem Typ</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 (collection)</source>
        <translation>%1 (Sammlung)</translation>
    </message>
    <message>
        <source>%1 (new collection)</source>
        <translation>%1 (neue Sammlung)</translation>
    </message>
    <message>
        <source>Wherever each one is; new ones in the world</source>
        <translation>Am jeweiligen Ort; neue in der Welt</translation>
    </message>
    <message>
        <source>The world’s own documents</source>
        <translation>Eigene Dokumente der Welt</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Wird verglichen…</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Wird verglichen</translation>
    </message>
    <message>
        <source>Cancelled. Change a setting to compare again.</source>
        <translation>Abgebrochen. Ändern Sie eine Einstellung, um erneut zu vergleichen.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Wird gelesen</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>Nichts wurde importiert.</translation>
    </message>
</context>
<context>
    <name>SpreadsheetJobs</name>
    <message>
        <source>CSV with commas and decimal points (*.csv)</source>
        <translation>CSV mit Kommas und Dezimalpunkten (*.csv)</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas (*.csv)</source>
        <translation>CSV mit Semikolons und Dezimalkommas (*.csv)</translation>
    </message>
    <message>
        <source>TSV, with tabs (*.tsv)</source>
        <translation>TSV, mit Tabulatoren (*.tsv)</translation>
    </message>
    <message>
        <source>Export as a Spreadsheet</source>
        <translation>Als Tabellendatei exportieren</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Wird exportiert</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was written.</source>
        <translation>Abgebrochen. Nichts wurde geschrieben.</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportiert nach %1</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>Nichts wurde geschrieben.</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>Nichts wurde importiert.</translation>
    </message>
    <message>
        <source>Import finished. New: %L1, updated: %L2, unchanged: %L3.</source>
        <translation>Import abgeschlossen. Neu: %L1, aktualisiert: %L2, unverändert: %L3.</translation>
    </message>
    <message>
        <source>Import a Spreadsheet</source>
        <translation>Tabellendatei importieren</translation>
    </message>
    <message>
        <source>CSV and TSV (*.csv *.tsv *.tab *.txt);;All files (*)</source>
        <translation>CSV und TSV (*.csv *.tsv *.tab *.txt);;Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>StoredFileEditor</name>
    <message>
        <source>Choose File</source>
        <translation>Datei wählen</translation>
    </message>
    <message>
        <source>Save File As</source>
        <translation>Datei speichern unter</translation>
    </message>
    <message>
        <source>Remove File</source>
        <translation>Datei entfernen</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Drop a file here, or choose one</source>
        <translation>Datei hier ablegen oder wählen</translation>
    </message>
    <message>
        <source>This field holds one file, so drop only one.</source>
        <translation>Dieses Feld fasst eine Datei. Legen Sie nur eine ab.</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>bis %1</translation>
    </message>
    <message>
        <source>The field has changed in the meantime.</source>
        <translation>Das Feld wurde inzwischen geändert.</translation>
    </message>
</context>
<context>
    <name>StringEditor</name>
    <message>
        <source>Edit as Text…</source>
        <translation>Als Text bearbeiten…</translation>
    </message>
    <message>
        <source>The text may have several lines:</source>
        <translation>Der Text darf mehrere Zeilen haben:</translation>
    </message>
</context>
<context>
    <name>TabPlan</name>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Metadata</source>
        <translation>Metadaten</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
</context>
<context>
    <name>TimeEditor</name>
    <message>
        <source>Write the time like this: %1</source>
        <translation>Schreiben Sie die Zeit so: %1</translation>
    </message>
</context>
<context>
    <name>TrashDialog</name>
    <message>
        <source>Trash</source>
        <translation>Papierkorb</translation>
    </message>
    <message>
        <source>Deleted documents</source>
        <translation>Gelöschte Dokumente</translation>
    </message>
    <message>
        <source>The trash is empty.</source>
        <translation>Der Papierkorb ist leer.</translation>
    </message>
    <message>
        <source>Nothing matches the filter.</source>
        <translation>Nichts passt zum Filter.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Was in</source>
        <translation>War in</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Gelöscht</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtern</translation>
    </message>
    <message>
        <source>Filter the trash</source>
        <translation>Papierkorb filtern</translation>
    </message>
    <message>
        <source>&amp;Empty the Trash…</source>
        <translation>Papierkorb &amp;leeren…</translation>
    </message>
    <message>
        <source>Selected: %L1</source>
        <translation>Ausgewählt: %L1</translation>
    </message>
    <message>
        <source>What is deleted stays here until the trash is emptied or the history pruned.</source>
        <translation>Gelöschtes bleibt hier, bis der Papierkorb geleert oder der Verlauf bereinigt wird.</translation>
    </message>
    <message>
        <source>Only a game master, or whoever deleted it, may restore it.</source>
        <translation>Nur die Spielleitung oder wer es gelöscht hat, darf es wiederherstellen.</translation>
    </message>
    <message>
        <source>Empty the trash? Documents in it: %L1</source>
        <translation>Papierkorb leeren? Dokumente darin: %L1</translation>
    </message>
    <message>
        <source>Only Undo can then bring them back. They leave the world&apos;s file when the history is pruned.</source>
        <translation>Danach holt nur noch „Rückgängig“ sie zurück. Aus der Datei der Welt verschwinden sie, wenn der Verlauf bereinigt wird.</translation>
    </message>
    <message>
        <source>&amp;Empty the Trash</source>
        <translation>Papierkorb &amp;leeren</translation>
    </message>
    <message>
        <source>The trash was not emptied.</source>
        <translation>Der Papierkorb wurde nicht geleert.</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>Reading the history</source>
        <translation>Verlauf wird gelesen</translation>
    </message>
    <message>
        <source>The trash could not be read.</source>
        <translation>Der Papierkorb konnte nicht gelesen werden.</translation>
    </message>
    <message>
        <source>Restoring</source>
        <translation>Wird wiederhergestellt</translation>
    </message>
    <message>
        <source>Nothing was restored.</source>
        <translation>Nichts wurde wiederhergestellt.</translation>
    </message>
    <message>
        <source>Restored: %L1</source>
        <translation>Wiederhergestellt: %L1</translation>
    </message>
</context>
<context>
    <name>TypeDialog</name>
    <message>
        <source>Change the Type of %1</source>
        <translation>Typ von %1 ändern</translation>
    </message>
    <message>
        <source>Change Type</source>
        <translation>Typ ändern</translation>
    </message>
    <message>
        <source>&amp;New type:</source>
        <translation>&amp;Neuer Typ:</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>The name, the image and embedded documents stay. Undo brings back what is dropped.</source>
        <translation>Name, Bild und eingebettete Dokumente bleiben. „Rückgängig“ holt Verworfenes zurück.</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>As %1</source>
        <translation>Als %1</translation>
    </message>
    <message>
        <source>Dropped (%L1)</source>
        <translation>Verworfen (%L1)</translation>
    </message>
    <message>
        <source>Converted (%L1)</source>
        <translation>Umgewandelt (%L1)</translation>
    </message>
    <message>
        <source>Kept (%L1)</source>
        <translation>Behalten (%L1)</translation>
    </message>
    <message>
        <source>Every value fits the new type.</source>
        <translation>Jeder Wert passt zum neuen Typ.</translation>
    </message>
    <message>
        <source>Values dropped: %L1, converted: %L2, kept: %L3.</source>
        <translation>Werte verworfen: %L1, umgewandelt: %L2, behalten: %L3.</translation>
    </message>
</context>
<context>
    <name>UserForm</name>
    <message>
        <source>Add User</source>
        <translation>Benutzer hinzufügen</translation>
    </message>
    <message>
        <source>Set Password</source>
        <translation>Passwort festlegen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>User:</source>
        <translation>Benutzer:</translation>
    </message>
    <message>
        <source>&amp;Password:</source>
        <translation>&amp;Passwort:</translation>
    </message>
    <message>
        <source>&amp;Once more:</source>
        <translation>&amp;Wiederholen:</translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation>Die beiden Passwörter stimmen nicht überein.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
    <message>
        <source>&amp;Role:</source>
        <translation>&amp;Rolle:</translation>
    </message>
</context>
<context>
    <name>UsersDialog</name>
    <message>
        <source>Users</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Hinzufügen…</translation>
    </message>
    <message>
        <source>Set &amp;Password…</source>
        <translation>&amp;Passwort festlegen…</translation>
    </message>
    <message>
        <source>&amp;Delete…</source>
        <translation>&amp;Löschen…</translation>
    </message>
    <message>
        <source>%1 (you)</source>
        <translation>%1 (Sie)</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Festgelegt</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keines</translation>
    </message>
    <message>
        <source>Role of %1</source>
        <translation>Rolle von %1</translation>
    </message>
    <message>
        <source>This world asks for a login, and only users with a password can log in. That guards against mistakes, not against someone who opens the file with another program.</source>
        <translation>Diese Welt verlangt eine Anmeldung, und nur Benutzer mit Passwort können sich anmelden. Das schützt vor Versehen, nicht vor jemandem, der die Datei mit einem anderen Programm öffnet.</translation>
    </message>
    <message>
        <source>This world opens for its game master without a login, until a game master has a password.</source>
        <translation>Diese Welt öffnet sich für ihre Spielleitung ohne Anmeldung, bis eine Spielleitung ein Passwort hat.</translation>
    </message>
    <message>
        <source>Delete User</source>
        <translation>Benutzer löschen</translation>
    </message>
    <message>
        <source>Delete %1? Their documents stay.</source>
        <translation>%1 löschen? Die Dokumente dieses Benutzers bleiben erhalten.</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Game master</source>
        <translation>Spielleitung</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>Mitglied</translation>
    </message>
</context>
<context>
    <name>WorldPaths</name>
    <message>
        <source>Sheetsmith worlds (*.sheetsmith);;All files (*)</source>
        <translation>Sheetsmith-Welten (*.sheetsmith);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open World</source>
        <translation>Welt öffnen</translation>
    </message>
    <message>
        <source>New World</source>
        <translation>Neue Welt</translation>
    </message>
</context>
<context>
    <name>sheetsmith::DesignSession</name>
    <message>
        <source>Discard the Draft</source>
        <translation>Entwurf verwerfen</translation>
    </message>
    <message>
        <source>This world has a package %1 already.</source>
        <translation>Diese Welt hat schon ein Paket %1.</translation>
    </message>
    <message>
        <source>This folder holds a package already.</source>
        <translation>Dieser Ordner enthält schon ein Paket.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::World</name>
    <message>
        <source>A world has only one system.</source>
        <translation>Eine Welt hat nur ein System.</translation>
    </message>
    <message>
        <source>There is no such document in this world.</source>
        <translation>Dieses Dokument gibt es in dieser Welt nicht.</translation>
    </message>
    <message>
        <source>%1 is not a UUID.</source>
        <translation>%1 ist keine UUID.</translation>
    </message>
    <message>
        <source>This world has the system %1, and a world has only one.</source>
        <translation>Diese Welt hat das System %1, und eine Welt hat nur eines.</translation>
    </message>
    <message>
        <source>This world has no package %1.</source>
        <translation>Diese Welt hat kein Paket %1.</translation>
    </message>
    <message>
        <source>This field cannot take its values from a list.</source>
        <translation>Dieses Feld kann seine Werte nicht aus einer Liste beziehen.</translation>
    </message>
    <message>
        <source>This world has no list named “%1”.</source>
        <translation>Diese Welt hat keine Liste namens „%1“.</translation>
    </message>
    <message>
        <source>Nothing can be changed while you view the world as another user.</source>
        <translation>Solange Sie die Welt als anderer Benutzer ansehen, lässt sich nichts ändern.</translation>
    </message>
    <message>
        <source>Last change</source>
        <translation>Letzte Änderung</translation>
    </message>
    <message>
        <source>There is no such user.</source>
        <translation>Diesen Benutzer gibt es nicht.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::AutomaticFields</name>
    <message>
        <source>The dates and users are those of the document that holds this one.</source>
        <translation>Daten und Benutzer sind die des Dokuments, das dieses enthält.</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>Erstellt</translation>
    </message>
    <message>
        <source>Created By</source>
        <translation>Erstellt von</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Modified By</source>
        <translation>Geändert von</translation>
    </message>
    <message>
        <source>Nobody who was logged in</source>
        <translation>Niemand, der angemeldet war</translation>
    </message>
    <message>
        <source>An unknown user (%1)</source>
        <translation>Ein unbekannter Benutzer (%1)</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::BackupsPage</name>
    <message>
        <source>&amp;Restore…</source>
        <translation>&amp;Wiederherstellen…</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Sicherungen</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Anlass</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Back Up &amp;Now</source>
        <translation>&amp;Jetzt sichern</translation>
    </message>
    <message>
        <source>While you work, the world is backed up every ten minutes. The last three are kept, and one for each of four earlier days. Of each other kind, the last ten are kept.</source>
        <translation>Während Sie arbeiten, wird die Welt alle zehn Minuten gesichert. Die letzten drei Sicherungen bleiben erhalten, dazu je eine von vier früheren Tagen. Von jeder anderen Art bleiben die letzten zehn.</translation>
    </message>
    <message>
        <source>While you worked</source>
        <translation>Während der Arbeit</translation>
    </message>
    <message>
        <source>On request</source>
        <translation>Auf Wunsch</translation>
    </message>
    <message>
        <source>Before a migration</source>
        <translation>Vor einer Migration</translation>
    </message>
    <message>
        <source>Before restoring</source>
        <translation>Vor dem Wiederherstellen</translation>
    </message>
    <message>
        <source>Backing up the world</source>
        <translation>Welt wird gesichert</translation>
    </message>
    <message>
        <source>The world could not be backed up.</source>
        <translation>Die Welt konnte nicht gesichert werden.</translation>
    </message>
    <message>
        <source>Return the world to how it was on %1?</source>
        <translation>Die Welt auf den Stand vom %1 zurücksetzen?</translation>
    </message>
    <message>
        <source>All later changes go. The present state is backed up first.</source>
        <translation>Alle späteren Änderungen entfallen. Der jetzige Stand wird vorher gesichert.</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>Restoring the backup</source>
        <translation>Sicherung wird wiederhergestellt</translation>
    </message>
    <message>
        <source>The backup could not be restored.</source>
        <translation>Die Sicherung konnte nicht wiederhergestellt werden.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::BottomPanels</name>
    <message>
        <source>Panels</source>
        <translation>Bereiche</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Hide the Panel</source>
        <translation>Bereich ausblenden</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::Browser</name>
    <message>
        <source>Search everything</source>
        <translation>Alles durchsuchen</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>World and packs</source>
        <translation>Welt und Kompendien</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>Found: %L1</source>
        <translation>Gefunden: %L1</translation>
    </message>
    <message>
        <source>Best %L1 hits</source>
        <translation>Beste %L1 Treffer</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::BulkBinding</name>
    <message>
        <source>The documents differ here, so this can be done only to one at a time.</source>
        <translation>Die Dokumente unterscheiden sich hier, daher geht das nur einzeln.</translation>
    </message>
    <message>
        <source>The documents differ in %1. Change the fields one by one.</source>
        <translation>Die Dokumente unterscheiden sich in %1. Ändern Sie die Felder einzeln.</translation>
    </message>
    <message>
        <source>%1: removed</source>
        <translation>%1: entfernt</translation>
    </message>
    <message>
        <source>Varies from %L1 to %L2.</source>
        <translation>Reicht von %L1 bis %L2.</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>nicht gesetzt</translation>
    </message>
    <message>
        <source>Varies.</source>
        <translation>Verschieden.</translation>
    </message>
    <message>
        <source>Only some have: %1</source>
        <translation>Nur manche haben: %1</translation>
    </message>
    <message>
        <source>Varies: %1</source>
        <translation>Verschieden: %1</translation>
    </message>
    <message>
        <source>This list differs among the documents. Change it in each one&apos;s own sheet.</source>
        <translation>Diese Liste ist je nach Dokument verschieden. Ändern Sie sie im jeweiligen Bogen.</translation>
    </message>
    <message>
        <source>A file is attached in each document&apos;s own sheet.</source>
        <translation>Eine Datei wird im Bogen des jeweiligen Dokuments angehängt.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::BulkCommands</name>
    <message>
        <source>Select two or more documents first, with Shift, Ctrl or Ctrl+A.</source>
        <translation>Wählen Sie zuerst mindestens zwei Dokumente aus, mit Umschalt, Strg oder Strg+A.</translation>
    </message>
    <message>
        <source>Done: %1</source>
        <translation>Erledigt: %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::BulkSheet</name>
    <message>
        <source>Find a field</source>
        <translation>Feld suchen</translation>
    </message>
    <message>
        <source>The type whose fields are shown</source>
        <translation>Der Typ, dessen Felder gezeigt werden</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Preview and Apply…</source>
        <translation>Vorschau und anwenden…</translation>
    </message>
    <message>
        <source>%L1 documents</source>
        <translation>%L1 Dokumente</translation>
    </message>
    <message>
        <source>Comparing the documents…</source>
        <translation>Dokumente werden verglichen…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Fields of %1</source>
        <translation>Felder von %1</translation>
    </message>
    <message>
        <source>These documents are no longer in the world.</source>
        <translation>Diese Dokumente sind nicht mehr in der Welt.</translation>
    </message>
    <message>
        <source>Further changes: %1</source>
        <translation>Weitere Änderungen: %1</translation>
    </message>
    <message>
        <source>Shaded fields differ. Edit a field to set it for all, or click ± to calculate.</source>
        <translation>Getönte Felder variieren. Eingaben gelten für alle; ± rechnet.</translation>
    </message>
    <message>
        <source>Mend what you typed first, or press Escape to drop it.</source>
        <translation>Korrigieren Sie zuerst Ihre Eingabe oder verwerfen Sie sie mit Esc.</translation>
    </message>
    <message>
        <source>Change a field first.</source>
        <translation>Ändern Sie zuerst ein Feld.</translation>
    </message>
    <message>
        <source>Change Several Documents</source>
        <translation>Mehrere Dokumente ändern</translation>
    </message>
    <message>
        <source>Done: %1</source>
        <translation>Erledigt: %1</translation>
    </message>
    <message>
        <source>Your changes to %1 are not applied yet.</source>
        <translation>Ihre Änderungen (%1) sind noch nicht angewendet.</translation>
    </message>
    <message>
        <source>&amp;Preview and Apply…</source>
        <translation>V&amp;orschau und anwenden…</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::CardPage</name>
    <message>
        <source>There are no fields here yet. The menu beside the name adds one.</source>
        <translation>Hier gibt es noch keine Felder. Über das Menü neben dem Namen fügen Sie eines hinzu.</translation>
    </message>
    <message>
        <source>There is nothing here that you may see.</source>
        <translation>Hier gibt es nichts, das Sie sehen dürfen.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::CellEditor</name>
    <message>
        <source>Scripts and effects give this value. It cannot be edited.</source>
        <translation>Skripte und Effekte liefern diesen Wert. Er lässt sich nicht bearbeiten.</translation>
    </message>
    <message>
        <source>“%1” has no such field.</source>
        <translation>„%1“ hat kein solches Feld.</translation>
    </message>
    <message>
        <source>Document › Change Type… changes the type.</source>
        <translation>Den Typ ändern Sie mit Dokument › Typ ändern…</translation>
    </message>
    <message>
        <source>Embedded documents are edited on the sheet.</source>
        <translation>Eingebettete Dokumente werden im Bogen bearbeitet.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ChoicesTable</name>
    <message>
        <source>Stored as</source>
        <translation>Gespeichert</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>Type one, then press Enter</source>
        <translation>Neue Option, dann Enter</translation>
    </message>
    <message>
        <source>New choice</source>
        <translation>Neue Option</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Remove the Choice</source>
        <translation>Option entfernen</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 ist keine Zahl.</translation>
    </message>
    <message>
        <source>%1 cannot be a choice.</source>
        <translation>%1 kann keine Option sein.</translation>
    </message>
    <message>
        <source>Add a Choice</source>
        <translation>Option hinzufügen</translation>
    </message>
    <message>
        <source>There is a choice %1 already.</source>
        <translation>Die Option %1 gibt es schon.</translation>
    </message>
    <message>
        <source>Change a Choice</source>
        <translation>Option ändern</translation>
    </message>
    <message>
        <source>Remove a Choice</source>
        <translation>Option entfernen</translation>
    </message>
    <message>
        <source>Move a Choice</source>
        <translation>Option verschieben</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ClashCard</name>
    <message>
        <source>(empty)</source>
        <translation>(leer)</translation>
    </message>
    <message>
        <source>“%1” was changed elsewhere while you typed.</source>
        <translation>„%1“ wurde anderswo geändert, während Sie schrieben.</translation>
    </message>
    <message>
        <source>Yours:</source>
        <translation>Ihre Fassung:</translation>
    </message>
    <message>
        <source>Theirs:</source>
        <translation>Andere Fassung:</translation>
    </message>
    <message>
        <source>Keep &amp;Mine</source>
        <translation>&amp;Meine behalten</translation>
    </message>
    <message>
        <source>Take &amp;Theirs</source>
        <translation>A&amp;ndere übernehmen</translation>
    </message>
    <message>
        <source>Keep &amp;Both</source>
        <translation>Be&amp;ide behalten</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ConditionRow</name>
    <message>
        <source>is</source>
        <translation>ist</translation>
    </message>
    <message>
        <source>is not</source>
        <translation>ist nicht</translation>
    </message>
    <message>
        <source>is at least</source>
        <translation>ist mindestens</translation>
    </message>
    <message>
        <source>is at most</source>
        <translation>ist höchstens</translation>
    </message>
    <message>
        <source>is more than</source>
        <translation>ist größer als</translation>
    </message>
    <message>
        <source>is less than</source>
        <translation>ist kleiner als</translation>
    </message>
    <message>
        <source>contains</source>
        <translation>enthält</translation>
    </message>
    <message>
        <source>does not contain</source>
        <translation>enthält nicht</translation>
    </message>
    <message>
        <source>starts with</source>
        <translation>beginnt mit</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>ist leer</translation>
    </message>
    <message>
        <source>is not empty</source>
        <translation>ist nicht leer</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Remove This Condition</source>
        <translation>Diese Bedingung entfernen</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DefinitionForm</name>
    <message>
        <source>Add a subtype, such as a character or a weapon, and then give it fields.</source>
        <translation>Fügen Sie einen Untertyp hinzu, etwa einen Charakter oder eine Waffe, und geben Sie ihm dann Felder.</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Hilfetext</translation>
    </message>
    <message>
        <source>This field is defined in %1.</source>
        <translation>Dieses Feld ist in %1 definiert.</translation>
    </message>
    <message>
        <source>Edit It There</source>
        <translation>Dort bearbeiten</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Another…</source>
        <translation>Andere…</translation>
    </message>
    <message>
        <source>Another Language</source>
        <translation>Andere Sprache</translation>
    </message>
    <message>
        <source>Its code, such as de or pt-BR:</source>
        <translation>Sprachcode, etwa de oder pt-BR:</translation>
    </message>
    <message>
        <source>Change the Name</source>
        <translation>Namen ändern</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Extends</source>
        <translation>Erbt von</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>„%1“ ändern</translation>
    </message>
    <message>
        <source>More options</source>
        <translation>Weitere Einstellungen</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Beispiel</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DesignDesk</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DesignerWindow</name>
    <message>
        <source>Change the title, version or folder</source>
        <translation>Titel, Version oder Ordner ändern</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Apply…</source>
        <translation>Anwenden…</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>See what the draft does to the documents, then apply it (%1)</source>
        <translation>Sehen, was der Entwurf mit den Dokumenten macht, und ihn dann anwenden (%1)</translation>
    </message>
    <message>
        <source>%1 (draft) – Schema Designer</source>
        <translation>%1 (Entwurf) – Schema-Designer</translation>
    </message>
    <message>
        <source>%1 – Schema Designer</source>
        <translation>%1 – Schema-Designer</translation>
    </message>
    <message>
        <source>Undo %1</source>
        <translation>Rückgängig: %1</translation>
    </message>
    <message>
        <source>Redo %1</source>
        <translation>Wiederholen: %1</translation>
    </message>
    <message>
        <source>This is a draft. It is saved, and changes no document until you apply it.</source>
        <translation>Dies ist ein Entwurf. Er ist gespeichert und ändert kein Dokument, bis Sie ihn anwenden.</translation>
    </message>
    <message>
        <source>No changes to apply.</source>
        <translation>Keine Änderungen anzuwenden.</translation>
    </message>
    <message>
        <source>&amp;Fields</source>
        <translation>&amp;Felder</translation>
    </message>
    <message>
        <source>&amp;Sheet</source>
        <translation>&amp;Bogen</translation>
    </message>
    <message>
        <source>S&amp;cript</source>
        <translation>&amp;Skript</translation>
    </message>
    <message>
        <source>Package</source>
        <translation>Paket</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Change the Package</source>
        <translation>Paket ändern</translation>
    </message>
    <message>
        <source>Discard the Draft</source>
        <translation>Entwurf verwerfen</translation>
    </message>
    <message>
        <source>This package was never applied, so nothing of it will be left.</source>
        <translation>Dieses Paket wurde nie angewendet, daher bleibt nichts davon übrig.</translation>
    </message>
    <message>
        <source>The draft is discarded. Undo brings it back while this window is open.</source>
        <translation>Der Entwurf ist verworfen. „Rückgängig“ holt ihn zurück, solange dieses Fenster offen ist.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DocumentCommands</name>
    <message>
        <source>&amp;Open</source>
        <translation>Ö&amp;ffnen</translation>
    </message>
    <message>
        <source>Delete Folder</source>
        <translation>Ordner löschen</translation>
    </message>
    <message>
        <source>&amp;Keep Them</source>
        <translation>&amp;Behalten</translation>
    </message>
    <message>
        <source>&amp;Delete Them Too</source>
        <translation>Ebenfalls &amp;löschen</translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <translation>Kopiert: %1</translation>
    </message>
    <message>
        <source>Changing the documents</source>
        <translation>Dokumente werden geändert</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>Done: %1. %2 undoes it.</source>
        <translation>Erledigt: %1. %2 macht es rückgängig.</translation>
    </message>
    <message>
        <source>What should happen to the folder’s contents?</source>
        <translation>Was soll mit dem Inhalt des Ordners geschehen?</translation>
    </message>
    <message>
        <source>&amp;Documents</source>
        <translation>&amp;Dokumente</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DocumentList</name>
    <message>
        <source>Nothing here yet.
Create a document, or drop files to import them.</source>
        <translation>Hier ist noch nichts.
Erstellen Sie ein Dokument oder ziehen Sie Dateien zum Importieren hierher.</translation>
    </message>
    <message>
        <source>No name or text contains “%1”.</source>
        <translation>Kein Name und kein Text enthält „%1“.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DocumentListModel</name>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DocumentPicker</name>
    <message>
        <source>Choose a Document</source>
        <translation>Dokument wählen</translation>
    </message>
    <message>
        <source>Choose: %1</source>
        <translation>%1 wählen</translation>
    </message>
    <message>
        <source>Search names and text</source>
        <translation>Namen und Text durchsuchen</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ort</translation>
    </message>
    <message numerus="yes">
        <source>Type to find the other %n documents.</source>
        <translation>
            <numerusform>Tippen Sie, um %n weiteres Dokument zu finden.</numerusform>
            <numerusform>Tippen Sie, um die übrigen %n Dokumente zu finden.</numerusform>
        </translation>
    </message>
    <message>
        <source>Type to search.</source>
        <translation>Tippen Sie, um zu suchen.</translation>
    </message>
    <message>
        <source>No document matches.</source>
        <translation>Kein Dokument passt.</translation>
    </message>
    <message>
        <source>World</source>
        <translation>Welt</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::Editor</name>
    <message>
        <source>The field has changed in the meantime.</source>
        <translation>Das Feld wurde inzwischen geändert.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>Only its owner or a game master may change this document.</source>
        <translation>Nur sein Besitzer oder die Spielleitung darf dieses Dokument ändern.</translation>
    </message>
    <message>
        <source>Only its owner or a game master may change this field.</source>
        <translation>Nur der Besitzer oder die Spielleitung darf dieses Feld ändern.</translation>
    </message>
    <message>
        <source>Only a game master may change this field.</source>
        <translation>Nur die Spielleitung darf dieses Feld ändern.</translation>
    </message>
    <message>
        <source>Changing this field takes the role “%1” or a higher one.</source>
        <translation>Zum Ändern dieses Felds ist die Rolle „%1“ oder eine höhere nötig.</translation>
    </message>
    <message>
        <source>Nothing can be changed while you view the world as another user.</source>
        <translation>Solange Sie die Welt als anderer Benutzer ansehen, lässt sich nichts ändern.</translation>
    </message>
    <message>
        <source>varies</source>
        <translation>variiert</translation>
    </message>
    <message>
        <source>Add or Remove an Entry…</source>
        <translation>Eintrag hinzufügen oder entfernen…</translation>
    </message>
    <message>
        <source>Add, Subtract or Multiply…</source>
        <translation>Addieren, subtrahieren oder multiplizieren…</translation>
    </message>
    <message>
        <source>Leave as It Is</source>
        <translation>Unverändert lassen</translation>
    </message>
    <message>
        <source>This was just changed elsewhere to %1. Choose again if you still want %2.</source>
        <translation>Dies wurde soeben anderswo in %1 geändert. Wählen Sie erneut, wenn Sie weiterhin %2 möchten.</translation>
    </message>
    <message>
        <source>Another program is writing to this world. Your typing is saved when it is done.</source>
        <translation>Ein anderes Programm schreibt in diese Welt. Ihre Eingabe wird gespeichert, sobald es fertig ist.</translation>
    </message>
    <message>
        <source>%1 Your typing stays here, unsaved.</source>
        <translation>%1 Ihre Eingabe bleibt hier stehen, ungespeichert.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::EmbeddedList</name>
    <message>
        <source>Nothing here yet. Create one, or drop one in.</source>
        <translation>Hier ist noch nichts. Erstellen Sie etwas oder ziehen Sie es hierher.</translation>
    </message>
    <message>
        <source>Text of the selected document</source>
        <translation>Text des gewählten Dokuments</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Wurf</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>Neu…</translation>
    </message>
    <message>
        <source>Add a Copy…</source>
        <translation>Kopie hinzufügen…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtern</translation>
    </message>
    <message>
        <source>Filter %1</source>
        <translation>%1 filtern</translation>
    </message>
    <message>
        <source>%1 (not applied)</source>
        <translation>%1 (nicht angewendet)</translation>
    </message>
    <message>
        <source>Nothing matches the filter.</source>
        <translation>Nichts passt zum Filter.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::EmbeddedTree</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::EntryGrid</name>
    <message>
        <source>Commands for %1</source>
        <translation>Befehle für %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FieldFlow</name>
    <message>
        <source>Less</source>
        <translation>Weniger</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>Seldom used: %1</source>
        <translation>Selten verwendet: %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FieldList</name>
    <message>
        <source>Take the value after &amp;scripts and effects</source>
        <translation>Wert nach Skripten und &amp;Effekten nehmen</translation>
    </message>
    <message>
        <source>Find a field by label or path</source>
        <translation>Feld nach Bezeichnung oder Pfad suchen</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Pfad</translation>
    </message>
    <message>
        <source>The path as typed</source>
        <translation>Der Pfad wie eingegeben</translation>
    </message>
    <message>
        <source>Choose a Field</source>
        <translation>Feld wählen</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FieldTree</name>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>each entry</source>
        <translation>jeder Eintrag</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, aus %2</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FieldView</name>
    <message>
        <source>Commands for %1</source>
        <translation>Befehle für %1</translation>
    </message>
    <message>
        <source>Copy Value</source>
        <translation>Wert kopieren</translation>
    </message>
    <message>
        <source>Copy Path</source>
        <translation>Pfad kopieren</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FieldsPage</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Add Field</source>
        <translation>Feld hinzufügen</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Override in This Model</source>
        <translation>In diesem Modell überschreiben</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Move into the Group Above</source>
        <translation>In die Gruppe darüber verschieben</translation>
    </message>
    <message>
        <source>Move out of the Group</source>
        <translation>Aus der Gruppe herausnehmen</translation>
    </message>
    <message>
        <source>Move to a Base</source>
        <translation>In ein Basismodell verschieben</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>More Commands</source>
        <translation>Weitere Befehle</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Override %1</source>
        <translation>%1 überschreiben</translation>
    </message>
    <message>
        <source>Change the Kind</source>
        <translation>Art ändern</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>%1 verschieben</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FilterBar</name>
    <message>
        <source>Add Condition…</source>
        <translation>Neue Bedingung…</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtern</translation>
    </message>
    <message>
        <source>Filter, such as: %1</source>
        <translation>Filter, etwa: %1</translation>
    </message>
    <message>
        <source>How the conditions are joined</source>
        <translation>Wie die Bedingungen verknüpft werden</translation>
    </message>
    <message>
        <source>All of these</source>
        <translation>Alle davon</translation>
    </message>
    <message>
        <source>Any of these</source>
        <translation>Mindestens eine</translation>
    </message>
    <message>
        <source>The filter has further parts, which only its text shows.</source>
        <translation>Der Filter hat weitere Teile, die nur sein Text zeigt.</translation>
    </message>
    <message>
        <source>None of these documents has the field “%1”.</source>
        <translation>Keines dieser Dokumente hat das Feld „%1“.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FoundryPanel</name>
    <message>
        <source>World</source>
        <translation>Welt</translation>
    </message>
    <message>
        <source>System</source>
        <translation>System</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>Modul</translation>
    </message>
    <message>
        <source>its manifest cannot be read</source>
        <translation>Manifest nicht lesbar</translation>
    </message>
    <message>
        <source>no packs</source>
        <translation>keine Kompendien</translation>
    </message>
    <message>
        <source>In Foundry</source>
        <translation>In Foundry</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtern</translation>
    </message>
    <message>
        <source>Choose the Data Folder…</source>
        <translation>Datenordner wählen…</translation>
    </message>
    <message>
        <source>Other Data Folder…</source>
        <translation>Anderer Datenordner…</translation>
    </message>
    <message>
        <source>Find Foundry’s Icons…</source>
        <translation>Foundrys Symbole suchen…</translation>
    </message>
    <message>
        <source>Foundry’s own icons come with the program. Choose the folder that it is installed in.</source>
        <translation>Foundrys eigene Symbole gehören zum Programm. Wählen Sie den Ordner, in dem es installiert ist.</translation>
    </message>
    <message>
        <source>Foundry’s data folder was not found. Choose it to see your worlds, systems and modules here.</source>
        <translation>Foundrys Datenordner wurde nicht gefunden. Wählen Sie ihn, um hier Ihre Welten, Systeme und Module zu sehen.</translation>
    </message>
    <message>
        <source>Nothing is installed in %1.</source>
        <translation>In %1 ist nichts installiert.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Foundry’s Data Folder</source>
        <translation>Foundrys Datenordner</translation>
    </message>
    <message>
        <source>This is not Foundry’s data folder.</source>
        <translation>Dies ist nicht Foundrys Datenordner.</translation>
    </message>
    <message>
        <source>Choose the folder that holds Config and Data. Foundry shows it as User Data Path in its configuration.</source>
        <translation>Wählen Sie den Ordner, der Config und Data enthält. Foundry zeigt ihn in seiner Konfiguration als „User Data Path“.</translation>
    </message>
    <message>
        <source>Foundry’s Program Folder</source>
        <translation>Foundrys Programmordner</translation>
    </message>
    <message>
        <source>Foundry’s icons are not in this folder.</source>
        <translation>Foundrys Symbole liegen nicht in diesem Ordner.</translation>
    </message>
    <message>
        <source>Choose the folder that Foundry is installed in, or the folder “public” inside it.</source>
        <translation>Wählen Sie den Ordner, in dem Foundry installiert ist, oder darin den Ordner „public“.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::GridModel</name>
    <message>
        <source>This type has no such field.</source>
        <translation>Dieser Typ hat kein solches Feld.</translation>
    </message>
    <message>
        <source>Scripts and effects give these values.</source>
        <translation>Skripte und Effekte liefern diese Werte.</translation>
    </message>
    <message>
        <source>%1 (calculated)</source>
        <translation>%1 (berechnet)</translation>
    </message>
    <message>
        <source>%1
Not set: this is the initial value.</source>
        <translation>%1
Nicht gesetzt: Dies ist der Anfangswert.</translation>
    </message>
    <message>
        <source>Scripts and effects give these values. They cannot be edited.</source>
        <translation>Skripte und Effekte liefern diese Werte. Sie lassen sich nicht bearbeiten.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::GridView</name>
    <message>
        <source>Scripts and effects give this value. It cannot be edited.</source>
        <translation>Skripte und Effekte liefern diesen Wert. Er lässt sich nicht bearbeiten.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::HistoryPanel</name>
    <message>
        <source>Undone</source>
        <translation>Rückgängig gemacht</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>Each change is saved at once and listed here.</source>
        <translation>Jede Änderung wird sofort gespeichert und hier aufgeführt.</translation>
    </message>
    <message>
        <source>Redo up to Here</source>
        <translation>Bis hierher wiederholen</translation>
    </message>
    <message>
        <source>Undo Back to Here</source>
        <translation>Bis hierher rückgängig machen</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Von</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::KeptPainter</name>
    <message>
        <source>Image</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>%1 is kept whole</source>
        <translation>%1 bleibt unverändert erhalten</translation>
    </message>
    <message>
        <source>%1 is kept whole: %2</source>
        <translation>%1 bleibt unverändert erhalten: %2</translation>
    </message>
    <message>
        <source>This is kept whole. You can edit it in the HTML source.</source>
        <translation>Dies bleibt unverändert erhalten. Sie können es im HTML-Quelltext bearbeiten.</translation>
    </message>
    <message>
        <source>%1 is not among the world&apos;s images.</source>
        <translation>%1 ist nicht unter den Bildern der Welt.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::LibraryModel</name>
    <message>
        <source>Documents: %L1</source>
        <translation>Dokumente: %L1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::LiveSheet</name>
    <message>
        <source>Document to preview</source>
        <translation>Dokument für die Vorschau</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Edits here are not kept</source>
        <translation>Eingaben nur zur Probe</translation>
    </message>
    <message>
        <source>A subtype&apos;s sheet is shown here as you design it.</source>
        <translation>Hier erscheint der Bogen eines Untertyps, während Sie ihn entwerfen.</translation>
    </message>
    <message>
        <source>No subtype extends or embeds this model yet.</source>
        <translation>Noch kein Untertyp erbt von diesem Modell oder bettet es ein.</translation>
    </message>
    <message>
        <source>A new document</source>
        <translation>Ein neues Dokument</translation>
    </message>
    <message>
        <source>Add a field, and the sheet appears here.</source>
        <translation>Fügen Sie ein Feld hinzu, dann erscheint hier der Bogen.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::MainWindow</name>
    <message>
        <source>My World</source>
        <translation>Meine Welt</translation>
    </message>
    <message>
        <source>The world could not be opened.</source>
        <translation>Die Welt konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>The world could not be created.</source>
        <translation>Die Welt konnte nicht erstellt werden.</translation>
    </message>
    <message>
        <source>Creating the sample world</source>
        <translation>Beispielwelt wird erstellt</translation>
    </message>
    <message>
        <source>The sample is yours to change. It is saved as %1</source>
        <translation>Das Beispiel dürfen Sie frei ändern. Es ist gespeichert als %1</translation>
    </message>
    <message>
        <source>The image folders could not be changed.</source>
        <translation>Die Bildordner konnten nicht geändert werden.</translation>
    </message>
    <message>
        <source>Open a Sapling Project</source>
        <translation>Sapling-Projekt öffnen</translation>
    </message>
    <message>
        <source>This is not a Sapling project.</source>
        <translation>Dies ist kein Sapling-Projekt.</translation>
    </message>
    <message>
        <source>Choose the folder that holds “models” or “config.json”.</source>
        <translation>Wählen Sie den Ordner, der „models“ oder „config.json“ enthält.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::MappingTable</name>
    <message>
        <source>Columns and their fields</source>
        <translation>Spalten und ihre Felder</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>First value</source>
        <translation>Erster Wert</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>(leave out)</source>
        <translation>(auslassen)</translation>
    </message>
    <message>
        <source>UUID</source>
        <translation>UUID</translation>
    </message>
    <message>
        <source>Field for %1</source>
        <translation>Feld für %1</translation>
    </message>
    <message>
        <source>Choose a field</source>
        <translation>Feld wählen</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ModelList</name>
    <message>
        <source>Subtypes and shared models</source>
        <translation>Untertypen und gemeinsame Modelle</translation>
    </message>
    <message>
        <source>Add Subtype</source>
        <translation>Untertyp hinzufügen</translation>
    </message>
    <message>
        <source>Add Shared Model</source>
        <translation>Gemeinsames Modell hinzufügen</translation>
    </message>
    <message>
        <source>Add the Subtypes That Have No Model</source>
        <translation>Untertypen ohne Modell hinzufügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>More Commands</source>
        <translation>Weitere Befehle</translation>
    </message>
    <message>
        <source>Shared models</source>
        <translation>Gemeinsame Modelle</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::PackageWatcher</name>
    <message>
        <source>%1 was changed in its folder, and brings a migration. Until you run it, the world goes on with its own copy.</source>
        <translation>%1 wurde in seinem Ordner geändert und bringt eine Migration mit. Bis Sie sie ausführen, arbeitet die Welt mit ihrer eigenen Kopie weiter.</translation>
    </message>
    <message>
        <source>Reloaded from its folder: %1</source>
        <translation>Aus seinem Ordner neu geladen: %1</translation>
    </message>
    <message>
        <source>Packages</source>
        <translation>Pakete</translation>
    </message>
    <message>
        <source>This could not be taken from the packages’ folders. The world goes on with what it has.</source>
        <translation>Dies ließ sich nicht aus den Ordnern der Pakete übernehmen. Die Welt arbeitet mit ihrem Stand weiter.</translation>
    </message>
    <message>
        <source>Migration available…</source>
        <translation>Migration verfügbar…</translation>
    </message>
    <message>
        <source>Package not reloaded…</source>
        <translation>Paket nicht neu geladen…</translation>
    </message>
    <message>
        <source>The folder of %1 has a newer version than this world.</source>
        <translation>Der Ordner von %1 hat eine neuere Version als diese Welt.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::PlanView</name>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Meldungen</translation>
    </message>
    <message>
        <source>Find a document, field or value</source>
        <translation>Dokument, Feld oder Wert suchen</translation>
    </message>
    <message>
        <source>Tick All</source>
        <translation>Alle anhaken</translation>
    </message>
    <message>
        <source>Untick All</source>
        <translation>Keines anhaken</translation>
    </message>
    <message>
        <source>Applies to the documents that are listed</source>
        <translation>Gilt für die aufgelisteten Dokumente</translation>
    </message>
    <message>
        <source>Nothing would change.</source>
        <translation>Nichts würde sich ändern.</translation>
    </message>
    <message>
        <source>No change holds this text.</source>
        <translation>Keine Änderung enthält diesen Text.</translation>
    </message>
    <message>
        <source>Refused (%L1)</source>
        <translation>Abgelehnt (%L1)</translation>
    </message>
    <message>
        <source>Notices (%L1)</source>
        <translation>Meldungen (%L1)</translation>
    </message>
    <message>
        <source>Documents that change: %L1</source>
        <translation>Dokumente, die sich ändern: %L1</translation>
    </message>
    <message>
        <source>New documents: %L1</source>
        <translation>Neue Dokumente: %L1</translation>
    </message>
    <message>
        <source>No document changes</source>
        <translation>Kein Dokument ändert sich</translation>
    </message>
    <message>
        <source>Left out: %L1</source>
        <translation>Ausgelassen: %L1</translation>
    </message>
    <message>
        <source>Unchanged: %L1</source>
        <translation>Unverändert: %L1</translation>
    </message>
    <message>
        <source>Refused: %L1</source>
        <translation>Abgelehnt: %L1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ProblemsFilter</name>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
    <message>
        <source>%1 · with a fix: %L2</source>
        <translation>%1 · behebbar: %L2</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ProblemsModel</name>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Pack</source>
        <translation>Kompendium</translation>
    </message>
    <message>
        <source>Parent</source>
        <translation>Gehört zu</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Korrektur</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ProblemsPanel</name>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>Errors: %L1</source>
        <translation>Fehler: %L1</translation>
    </message>
    <message>
        <source>Notes: %L1</source>
        <translation>Hinweise: %L1</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Keine Probleme</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtern</translation>
    </message>
    <message>
        <source>Filter the problems</source>
        <translation>Probleme filtern</translation>
    </message>
    <message>
        <source>Show notes</source>
        <translation>Hinweise anzeigen</translation>
    </message>
    <message>
        <source>No problem matches the filter.</source>
        <translation>Kein Problem passt zum Filter.</translation>
    </message>
    <message>
        <source>Retry Failed Migrations</source>
        <translation>Fehlgeschlagene Migrationen erneut versuchen</translation>
    </message>
    <message>
        <source>A note is something that Foundry mends or drops by itself, or a broken link.</source>
        <translation>Ein Hinweis ist etwas, das Foundry selbst behebt oder verwirft, oder ein defekter Link.</translation>
    </message>
    <message>
        <source>Fix All of This Cause…</source>
        <translation>Alle mit dieser Ursache beheben…</translation>
    </message>
    <message>
        <source>Fix All (%L1)…</source>
        <translation>Alle beheben (%L1)…</translation>
    </message>
    <message>
        <source>Fix All…</source>
        <translation>Alle beheben…</translation>
    </message>
    <message>
        <source>Shows what would change for all listed problems that have a plain fix.</source>
        <translation>Zeigt, was sich für alle aufgelisteten Probleme mit einfacher Korrektur ändern würde.</translation>
    </message>
    <message>
        <source>Fix Selected…</source>
        <translation>Auswahl beheben…</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::QuickOpen</name>
    <message>
        <source>Quick Open</source>
        <translation>Schnell öffnen</translation>
    </message>
    <message>
        <source>Go to a document, a pack or a command</source>
        <translation>Zu einem Dokument, Kompendium oder Befehl gehen</translation>
    </message>
    <message>
        <source>Documents and commands</source>
        <translation>Dokumente und Befehle</translation>
    </message>
    <message>
        <source>Type a name, some words of the text or a UUID. Start with &gt; for commands only.</source>
        <translation>Geben Sie einen Namen, Wörter aus dem Text oder eine UUID ein. Mit &gt; am Anfang nur Befehle.</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>Nichts passt.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::RangeCommands</name>
    <message>
        <source>&amp;Open</source>
        <translation>Ö&amp;ffnen</translation>
    </message>
    <message>
        <source>&amp;Edit the Cell</source>
        <translation>Zelle &amp;bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copy with &amp;Titles</source>
        <translation>Mit &amp;Titeln kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>&amp;Fill Down</source>
        <translation>Nach &amp;unten ausfüllen</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Leeren</translation>
    </message>
    <message>
        <source>Cells copied: %L1</source>
        <translation>Zellen kopiert: %L1</translation>
    </message>
    <message>
        <source>Nothing was pasted.</source>
        <translation>Nichts wurde eingefügt.</translation>
    </message>
    <message>
        <source>Select a cell to paste into.</source>
        <translation>Wählen Sie eine Zelle zum Einfügen aus.</translation>
    </message>
    <message>
        <source>The clipboard holds no text.</source>
        <translation>Die Zwischenablage enthält keinen Text.</translation>
    </message>
    <message>
        <source>Rows that reach below the table, and are left out: %L1</source>
        <translation>Zeilen, die über die Tabelle hinausreichen und ausgelassen werden: %L1</translation>
    </message>
    <message>
        <source>Columns that reach past the table, and are left out: %L1</source>
        <translation>Spalten, die über die Tabelle hinausreichen und ausgelassen werden: %L1</translation>
    </message>
    <message>
        <source>Paste into the Table</source>
        <translation>In die Tabelle einfügen</translation>
    </message>
    <message>
        <source>Select a cell, and those below it that are to get its value.</source>
        <translation>Wählen Sie eine Zelle aus und darunter jene, die ihren Wert erhalten sollen.</translation>
    </message>
    <message>
        <source>Fill Down</source>
        <translation>Nach unten ausfüllen</translation>
    </message>
    <message>
        <source>Clear Cells</source>
        <translation>Zellen leeren</translation>
    </message>
    <message>
        <source>Done: %1.</source>
        <translation>Erledigt: %1.</translation>
    </message>
    <message>
        <source>The cell was not changed.</source>
        <translation>Die Zelle wurde nicht geändert.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::RichActions</name>
    <message>
        <source>Paste as Plain Text</source>
        <translation>Als reinen Text einfügen</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Paragraph Style</source>
        <translation>Absatzformat</translation>
    </message>
    <message>
        <source>Paragraph</source>
        <translation>Absatz</translation>
    </message>
    <message>
        <source>Heading %1</source>
        <translation>Überschrift %1</translation>
    </message>
    <message>
        <source>Code Block</source>
        <translation>Codeblock</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Bold</source>
        <translation>Fett</translation>
    </message>
    <message>
        <source>Italic</source>
        <translation>Kursiv</translation>
    </message>
    <message>
        <source>Underline</source>
        <translation>Unterstrichen</translation>
    </message>
    <message>
        <source>Strikethrough</source>
        <translation>Durchgestrichen</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Superscript</source>
        <translation>Hochgestellt</translation>
    </message>
    <message>
        <source>Subscript</source>
        <translation>Tiefgestellt</translation>
    </message>
    <message>
        <source>Clear Formatting</source>
        <translation>Formatierung entfernen</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Orange</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Violett</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Grau</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Andere…</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>Ausrichtung</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Zentriert</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Justified</source>
        <translation>Blocksatz</translation>
    </message>
    <message>
        <source>Lists and Quotes</source>
        <translation>Listen und Zitate</translation>
    </message>
    <message>
        <source>Bulleted List</source>
        <translation>Aufzählung</translation>
    </message>
    <message>
        <source>Numbered List</source>
        <translation>Nummerierte Liste</translation>
    </message>
    <message>
        <source>Indent Item</source>
        <translation>Einzug vergrößern</translation>
    </message>
    <message>
        <source>Outdent Item</source>
        <translation>Einzug verkleinern</translation>
    </message>
    <message>
        <source>Quote</source>
        <translation>Zitat</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Link to a Document…</source>
        <translation>Link zu einem Dokument…</translation>
    </message>
    <message>
        <source>Web Link…</source>
        <translation>Weblink…</translation>
    </message>
    <message>
        <source>Image…</source>
        <translation>Bild…</translation>
    </message>
    <message>
        <source>Horizontal Rule</source>
        <translation>Trennlinie</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Insert Table</source>
        <translation>Tabelle einfügen</translation>
    </message>
    <message>
        <source>Insert Row Above</source>
        <translation>Zeile darüber einfügen</translation>
    </message>
    <message>
        <source>Insert Row Below</source>
        <translation>Zeile darunter einfügen</translation>
    </message>
    <message>
        <source>Insert Column Before</source>
        <translation>Spalte davor einfügen</translation>
    </message>
    <message>
        <source>Insert Column After</source>
        <translation>Spalte danach einfügen</translation>
    </message>
    <message>
        <source>Toggle Header</source>
        <translation>Kopfzeile ein/aus</translation>
    </message>
    <message>
        <source>Merge Cells</source>
        <translation>Zellen verbinden</translation>
    </message>
    <message>
        <source>Split Cell</source>
        <translation>Zelle teilen</translation>
    </message>
    <message>
        <source>Delete Row</source>
        <translation>Zeile löschen</translation>
    </message>
    <message>
        <source>Delete Column</source>
        <translation>Spalte löschen</translation>
    </message>
    <message>
        <source>Delete Table</source>
        <translation>Tabelle löschen</translation>
    </message>
    <message>
        <source>Secret</source>
        <translation>Geheim</translation>
    </message>
    <message>
        <source>Make Secret</source>
        <translation>Geheim machen</translation>
    </message>
    <message>
        <source>Reveal to Players</source>
        <translation>Den Spielern enthüllen</translation>
    </message>
    <message>
        <source>Hide Again</source>
        <translation>Wieder verbergen</translation>
    </message>
    <message>
        <source>Make Ordinary Text</source>
        <translation>Zu normalem Text machen</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::RichDocument</name>
    <message>
        <source>Text of more than %L1 characters can be edited only as source.</source>
        <translation>Text mit mehr als %L1 Zeichen lässt sich nur als Quelltext bearbeiten.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::RichEdit</name>
    <message>
        <source>Nothing was pasted. %1</source>
        <translation>Nichts wurde eingefügt. %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::RichEditor</name>
    <message>
        <source>Edit Source</source>
        <translation>Quelltext bearbeiten</translation>
    </message>
    <message>
        <source>Edit the HTML source (%1)</source>
        <translation>HTML-Quelltext bearbeiten (%1)</translation>
    </message>
    <message>
        <source>Formatting</source>
        <translation>Formatierung</translation>
    </message>
    <message>
        <source>More Commands</source>
        <translation>Weitere Befehle</translation>
    </message>
    <message>
        <source>This can only be edited as source. %1</source>
        <translation>Dies lässt sich nur als Quelltext bearbeiten. %1</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::RichView</name>
    <message>
        <source>%1 is not in this world.</source>
        <translation>%1 ist nicht in dieser Welt.</translation>
    </message>
    <message>
        <source>Only web and mail links open here, not %1</source>
        <translation>Hier öffnen sich nur Web- und E-Mail-Links, nicht %1</translation>
    </message>
    <message>
        <source>No program could open %1</source>
        <translation>Kein Programm konnte %1 öffnen</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>%1 öffnen</translation>
    </message>
    <message>
        <source>Ctrl+click to open %1</source>
        <translation>Strg+Klick öffnet %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::RollingBackups</name>
    <message>
        <source>No backup could be made: %1</source>
        <translation>Es konnte keine Sicherung erstellt werden: %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::Sheet</name>
    <message>
        <source>Further problems: %1</source>
        <translation>Weitere Probleme: %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::SheetBody</name>
    <message>
        <source>Parts of the sheet</source>
        <translation>Teile des Bogens</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>No field matches “%1”.</source>
        <translation>Kein Feld passt zu „%1“.</translation>
    </message>
    <message>
        <source>Type more to narrow it down. Not shown: %1</source>
        <translation>Tippen Sie weiter, um die Suche einzugrenzen. Nicht angezeigt: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::SheetHeader</name>
    <message>
        <source>Choose Image</source>
        <translation>Bild wählen</translation>
    </message>
    <message>
        <source>Commands for This Document</source>
        <translation>Befehle für dieses Dokument</translation>
    </message>
    <message>
        <source>Find a field</source>
        <translation>Feld suchen</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>%1 öffnen</translation>
    </message>
    <message>
        <source>Copy UUID</source>
        <translation>UUID kopieren</translation>
    </message>
    <message>
        <source>Add Field…</source>
        <translation>Feld hinzufügen…</translation>
    </message>
    <message>
        <source>Change Type…</source>
        <translation>Typ ändern…</translation>
    </message>
    <message>
        <source>You may see only its name and image</source>
        <translation>Sie dürfen nur Name und Bild sehen</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>Schreibgeschützt</translation>
    </message>
    <message>
        <source>Revisions</source>
        <translation>Revisionen</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::SheetTabs</name>
    <message>
        <source>Open sheets</source>
        <translation>Geöffnete Bögen</translation>
    </message>
    <message>
        <source>Choose a document to see its sheet.
Each change is saved at once, and can be undone.</source>
        <translation>Wählen Sie ein Dokument, um seinen Bogen zu sehen.
Jede Änderung wird sofort gespeichert und lässt sich rückgängig machen.</translation>
    </message>
    <message>
        <source>%1 is not in this world.</source>
        <translation>%1 ist nicht in dieser Welt.</translation>
    </message>
    <message>
        <source>What you typed in %1 could not be saved.</source>
        <translation>Ihre Eingabe in %1 konnte nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>&amp;Keep Editing</source>
        <translation>&amp;Weiter bearbeiten</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TablePane</name>
    <message>
        <source>Reading… %1%</source>
        <translation>Wird gelesen… %1%</translation>
    </message>
    <message>
        <source>The table could not be read.</source>
        <translation>Die Tabelle konnte nicht gelesen werden.</translation>
    </message>
    <message>
        <source>Table of documents</source>
        <translation>Tabelle der Dokumente</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>Columns…</source>
        <translation>Spalten…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Save these rows and columns as CSV or TSV</source>
        <translation>Diese Zeilen und Spalten als CSV oder TSV speichern</translation>
    </message>
    <message>
        <source>Search: %1</source>
        <translation>Suche: %1</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>There are no documents here.</source>
        <translation>Hier gibt es keine Dokumente.</translation>
    </message>
    <message>
        <source>No document passes the filter.</source>
        <translation>Kein Dokument passt zum Filter.</translation>
    </message>
    <message>
        <source>Rows: %L1</source>
        <translation>Zeilen: %L1</translation>
    </message>
    <message>
        <source>Rows: %L1 of %L2</source>
        <translation>Zeilen: %L1 von %L2</translation>
    </message>
    <message>
        <source>%1 · Selected: %L2</source>
        <translation>%1 · Ausgewählt: %L2</translation>
    </message>
    <message>
        <source>Without documents there are no fields to choose from.</source>
        <translation>Ohne Dokumente stehen keine Felder zur Wahl.</translation>
    </message>
    <message>
        <source>Looking for fields</source>
        <translation>Felder werden gesucht</translation>
    </message>
    <message>
        <source>The fields could not be listed.</source>
        <translation>Die Felder konnten nicht aufgelistet werden.</translation>
    </message>
    <message>
        <source>There are no rows to export.</source>
        <translation>Es gibt keine Zeilen zum Exportieren.</translation>
    </message>
    <message>
        <source>Sort &amp;Descending</source>
        <translation>A&amp;bsteigend sortieren</translation>
    </message>
    <message>
        <source>Sort &amp;Ascending</source>
        <translation>&amp;Aufsteigend sortieren</translation>
    </message>
    <message>
        <source>&amp;Filter by This Column</source>
        <translation>Nach dieser Spalte &amp;filtern</translation>
    </message>
    <message>
        <source>&amp;Select This Column</source>
        <translation>Diese Spalte aus&amp;wählen</translation>
    </message>
    <message>
        <source>&amp;Remove This Column</source>
        <translation>Diese Spalte &amp;entfernen</translation>
    </message>
    <message>
        <source>&amp;Columns…</source>
        <translation>&amp;Spalten…</translation>
    </message>
    <message>
        <source>&amp;Save This View…</source>
        <translation>Diese Ansicht &amp;speichern…</translation>
    </message>
    <message>
        <source>Save This View</source>
        <translation>Diese Ansicht speichern</translation>
    </message>
    <message>
        <source>A name for these rows, columns, order and filter:</source>
        <translation>Ein Name für diese Zeilen, Spalten, Sortierung und Filter:</translation>
    </message>
    <message>
        <source>&amp;Delete a View</source>
        <translation>Ansicht &amp;löschen</translation>
    </message>
    <message>
        <source>The view “%1” was deleted.</source>
        <translation>Die Ansicht „%1“ wurde gelöscht.</translation>
    </message>
    <message>
        <source>&amp;Reset Columns, Order and Filter</source>
        <translation>Spalten, Sortierung und Filter &amp;zurücksetzen</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TableSwitch</name>
    <message>
        <source>The pack, folder or type of the view “%1” is no longer in the world.</source>
        <translation>Das Kompendium, der Ordner oder der Typ der Ansicht „%1“ ist nicht mehr in der Welt.</translation>
    </message>
    <message>
        <source>Typing Not Stored</source>
        <translation>Eingabe nicht gespeichert</translation>
    </message>
    <message>
        <source>What you typed into the cell was refused. Discard it?</source>
        <translation>Ihre Eingabe in der Zelle wurde abgelehnt. Verwerfen?</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TextGrid</name>
    <message>
        <source>No text passes these filters.</source>
        <translation>Kein Text passt zu diesen Filtern.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TextGridModel</name>
    <message>
        <source>missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>Package</source>
        <translation>Paket</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>vollständig</translation>
    </message>
    <message>
        <source>%1%, %L2 missing</source>
        <translation>%1 %, %L2 offen</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TranslationsWindow</name>
    <message>
        <source>Types and Translations</source>
        <translation>Typen und Übersetzungen</translation>
    </message>
    <message>
        <source>&amp;Try Again</source>
        <translation>&amp;Erneut versuchen</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Typen</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Other Texts</source>
        <translation>Andere Texte</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Add a Language…</source>
        <translation>Sprache hinzufügen…</translation>
    </message>
    <message>
        <source>Filter by key or text</source>
        <translation>Nach Schlüssel oder Text filtern</translation>
    </message>
    <message>
        <source>Package</source>
        <translation>Paket</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>All texts</source>
        <translation>Alle Texte</translation>
    </message>
    <message>
        <source>Missing texts</source>
        <translation>Fehlende Texte</translation>
    </message>
    <message>
        <source>Mismatched placeholders</source>
        <translation>Abweichende Platzhalter</translation>
    </message>
    <message>
        <source>All packages</source>
        <translation>Alle Pakete</translation>
    </message>
    <message>
        <source>All languages</source>
        <translation>Alle Sprachen</translation>
    </message>
    <message>
        <source>Add a Language</source>
        <translation>Sprache hinzufügen</translation>
    </message>
    <message>
        <source>Its code, such as it or pt-BR:</source>
        <translation>Sprachcode, etwa it oder pt-BR:</translation>
    </message>
    <message>
        <source>The text %1 could not be saved.</source>
        <translation>Der Text %1 konnte nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>Texts saved in this world only: %L1. They are written to the folder once that is possible, and File &gt; Export to Foundry includes them.</source>
        <translation>Nur in dieser Welt gespeicherte Texte: %L1. Sie werden in den Ordner geschrieben, sobald das möglich ist, und Datei &gt; Paket für Foundry exportieren schließt sie ein.</translation>
    </message>
    <message>
        <source>Same as in English</source>
        <translation>Wie im Englischen</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TroubleBanner</name>
    <message>
        <source>The world&apos;s file is damaged. Parts of it may be missing here, and changes may fail.</source>
        <translation>Die Datei der Welt ist beschädigt. Teile davon können hier fehlen, und Änderungen können fehlschlagen.</translation>
    </message>
    <message>
        <source>This world&apos;s file or folder is read-only. You can read and export it, but not save changes.</source>
        <translation>Datei oder Ordner dieser Welt ist schreibgeschützt. Sie können sie lesen und exportieren, aber keine Änderungen speichern.</translation>
    </message>
    <message>
        <source>%1 Changes cannot be saved until that is mended.</source>
        <translation>%1 Bis das behoben ist, können keine Änderungen gespeichert werden.</translation>
    </message>
    <message>
        <source>Restore a Backup…</source>
        <translation>Sicherung wiederherstellen…</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Erneut versuchen</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TypingEditor</name>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::UndoCommands</name>
    <message>
        <source>Undoing</source>
        <translation>Wird rückgängig gemacht</translation>
    </message>
    <message>
        <source>Redoing</source>
        <translation>Wird wiederholt</translation>
    </message>
    <message>
        <source>That could not be undone.</source>
        <translation>Das konnte nicht rückgängig gemacht werden.</translation>
    </message>
    <message>
        <source>That could not be redone.</source>
        <translation>Das konnte nicht wiederholt werden.</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Rückgängig gemacht: %1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Wiederholt: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>Only what you may change was changed.</source>
        <translation>Geändert wurde nur, was Sie ändern dürfen.</translation>
    </message>
    <message>
        <source>Dropped the last change that was not applied yet.</source>
        <translation>Die letzte noch nicht angewendete Änderung wurde verworfen.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::UsedByButton</name>
    <message>
        <source>Show the documents that refer to this one</source>
        <translation>Die Dokumente zeigen, die auf dieses verweisen</translation>
    </message>
    <message>
        <source>Used by %L1</source>
        <translation>Verwendet von %L1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::UserCommands</name>
    <message>
        <source>a visitor</source>
        <translation>Gast</translation>
    </message>
    <message>
        <source>You are viewing this world as %1. Nothing can be changed.</source>
        <translation>Sie sehen diese Welt als %1. Nichts lässt sich ändern.</translation>
    </message>
    <message>
        <source>Not logged in</source>
        <translation>Nicht angemeldet</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The world cannot be viewed as that user.</source>
        <translation>Die Welt lässt sich nicht als dieser Benutzer ansehen.</translation>
    </message>
    <message>
        <source>A Visitor</source>
        <translation>Gast</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::UsesModel</name>
    <message>
        <source>Used By</source>
        <translation>Verwendet von</translation>
    </message>
    <message>
        <source>Pack</source>
        <translation>Kompendium</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Refers To</source>
        <translation>Verweist auf</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::WelcomePage</name>
    <message>
        <source>Look around Lantern, a small fantasy game.</source>
        <translation>Sehen Sie sich in Lantern um, einem kleinen Fantasy-Spiel.</translation>
    </message>
    <message>
        <source>Start with an empty world.</source>
        <translation>Beginnen Sie mit einer leeren Welt.</translation>
    </message>
    <message>
        <source>Edit the actors, items and spells of your tabletop game.</source>
        <translation>Bearbeiten Sie die Akteure, Gegenstände und Zauber Ihres Rollenspiels.</translation>
    </message>
    <message>
        <source>Recent worlds</source>
        <translation>Zuletzt geöffnete Welten</translation>
    </message>
    <message>
        <source>Make a world from a Foundry folder, pack or exported files.</source>
        <translation>Erstellen Sie eine Welt aus einem Foundry-Ordner, einem Kompendium oder exportierten Dateien.</translation>
    </message>
    <message>
        <source>Open an existing world file.</source>
        <translation>Öffnen Sie eine vorhandene Weltdatei.</translation>
    </message>
    <message>
        <source>Design a game of your own, in a new world.</source>
        <translation>Entwerfen Sie Ihr eigenes Spiel, in einer neuen Welt.</translation>
    </message>
    <message>
        <source>Open a Sapling Project…</source>
        <translation>Sapling-Projekt öffnen…</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::Workspace</name>
    <message>
        <source>That document is not in the world now.</source>
        <translation>Dieses Dokument ist nicht mehr in der Welt.</translation>
    </message>
    <message>
        <source>Fix Problems</source>
        <translation>Probleme beheben</translation>
    </message>
</context>
</TS>
