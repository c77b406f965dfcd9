<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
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
    <name>ColorEditor</name>
    <message>
        <source>Choose Colour</source>
        <translation>Farbe wählen</translation>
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
        <source>Record</source>
        <translation>Metadaten</translation>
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
        <source>This field is worked out, so it takes no input.</source>
        <translation>Dieses Feld wird berechnet und nimmt keine Eingabe an.</translation>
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
        <source>%1 export</source>
        <translation>%1 Export</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Export läuft</translation>
    </message>
    <message>
        <source>The export was cancelled.</source>
        <translation>Der Export wurde abgebrochen.</translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation>Der Export ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>Export finished. Written: %L1, up to date: %L2, in %3</source>
        <translation>Export abgeschlossen. Geschrieben: %L1, schon aktuell: %L2, in %3</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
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
        <source>Each pack gets a folder there, and each document a file.</source>
        <translation>Jedes Kompendium erhält dort einen Ordner, jedes Dokument eine Datei.</translation>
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
        <source>&amp;Everything</source>
        <translation>&amp;Alles</translation>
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
        <source>This field is worked out, not stored, so its value is ignored.</source>
        <translation>Dieses Feld wird berechnet und nicht gespeichert, daher wird sein Wert ignoriert.</translation>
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
        <source>Edit Source</source>
        <translation>Quelltext bearbeiten</translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>Schreiben…</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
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
        <source>The folder of a Foundry system, module or world, or JSON and YAML documents. Those that are here already are updated.</source>
        <translation>Der Ordner eines Systems, eines Moduls oder einer Welt aus Foundry, oder JSON- und YAML-Dokumente. Schon vorhandene werden aktualisiert.</translation>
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
        <source>Documents (*.json *.yml *.yaml);;All files (*)</source>
        <translation>Dokumente (*.json *.yml *.yaml);;Alle Dateien (*)</translation>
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
        <source>Choose a pack, or type the name of a new one. Systems and modules bring their own.</source>
        <translation>Wählen Sie ein Kompendium oder geben Sie den Namen eines neuen ein. Systeme und Module bringen ihre eigenen mit.</translation>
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
</context>
<context>
    <name>Importer</name>
    <message>
        <source>This is a link to a file outside the folder.</source>
        <translation>Dies ist eine Verknüpfung zu einer Datei außerhalb des Ordners.</translation>
    </message>
    <message>
        <source>Its id is taken by %1.</source>
        <translation>Die ID wird schon von %1 verwendet.</translation>
    </message>
    <message>
        <source>The pack %1 cannot hold %2.</source>
        <translation>Das Kompendium %1 kann keine %2 enthalten.</translation>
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
        <source>The world keeps a copy of each; add one again to update it. Turning a module off keeps all its documents and values.</source>
        <translation>Die Welt bewahrt von jedem eine Kopie auf; zum Aktualisieren fügen Sie es erneut hinzu. Wird ein Modul deaktiviert, bleiben alle seine Dokumente und Werte erhalten.</translation>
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
        <source>The module could not be switched.</source>
        <translation>Das Modul konnte nicht umgeschaltet werden.</translation>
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
        <source>The package was added without some of its files.</source>
        <translation>Das Paket wurde ohne einige seiner Dateien hinzugefügt.</translation>
    </message>
    <message>
        <source>Add an Image Folder</source>
        <translation>Bildordner hinzufügen</translation>
    </message>
    <message>
        <source>The image folders could not be changed.</source>
        <translation>Die Bildordner konnten nicht geändert werden.</translation>
    </message>
</context>
<context>
    <name>Planner</name>
    <message>
        <source>There is no such file or folder.</source>
        <translation>Diese Datei oder diesen Ordner gibt es nicht.</translation>
    </message>
    <message>
        <source>Only JSON and YAML files can be imported.</source>
        <translation>Nur JSON- und YAML-Dateien lassen sich importieren.</translation>
    </message>
    <message>
        <source>The pack %1 has no JSON or YAML sources, and was passed over.</source>
        <translation>Das Kompendium %1 hat keine JSON- oder YAML-Quellen und wurde übersprungen.</translation>
    </message>
    <message>
        <source>This package has no pack %1.</source>
        <translation>Dieses Paket hat kein Kompendium %1.</translation>
    </message>
    <message>
        <source>The folder holds no JSON or YAML files.</source>
        <translation>Der Ordner enthält keine JSON- oder YAML-Dateien.</translation>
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
        <source>TYPE is a kind of document and its subtype, such as Actor.npc.</source>
        <translation>TYPE ist eine Dokumentart mit ihrem Untertyp, etwa Actor.npc.</translation>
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
        <source>Import JSON or YAML files, a system or a module</source>
        <translation>JSON- oder YAML-Dateien, ein System oder ein Modul importieren</translation>
    </message>
    <message>
        <source>Put loose files into this pack</source>
        <translation>Einzelne Dateien in dieses Kompendium legen</translation>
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
        <source>Write each document as a file under DIR/&lt;pack&gt;/</source>
        <translation>Jedes Dokument als Datei unter DIR/&lt;pack&gt;/ schreiben</translation>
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
        <source>List the subtypes and their labels</source>
        <translation>Die Untertypen und ihre Bezeichnungen auflisten</translation>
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
        <source>Written: %1, unchanged: %2</source>
        <translation>Geschrieben: %1, unverändert: %2</translation>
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
        <source>The text is damaged %1.</source>
        <translation>Der Text ist kein gültiges %1.</translation>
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
        <source>No document of the world belongs to this file. It was left as it is.</source>
        <translation>Zu dieser Datei gehört kein Dokument der Welt. Sie blieb unverändert.</translation>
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
        <source>The folder cannot be created.</source>
        <translation>Der Ordner lässt sich nicht erstellen.</translation>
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
        <source>A key holds half of a Unicode surrogate pair.</source>
        <translation>Ein Schlüssel enthält die Hälfte eines Unicode-Surrogatpaars.</translation>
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
        <source>The stored document is damaged: %1</source>
        <translation>Das gespeicherte Dokument ist beschädigt: %1</translation>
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
        <source>This file is not a Sheetsmith world.</source>
        <translation>Diese Datei ist keine Sheetsmith-Welt.</translation>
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
    <name>SetEditor</name>
    <message>
        <source>Add…</source>
        <translation>Hinzufügen…</translation>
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
        <source>Record</source>
        <translation>Metadaten</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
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
    <name>sheetsmith::ui::CardPage</name>
    <message>
        <source>There are no fields here yet. The menu beside the name adds one.</source>
        <translation>Hier gibt es noch keine Felder. Über das Menü neben dem Namen fügen Sie eines hinzu.</translation>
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
        <source>What shall become of the folder’s contents?</source>
        <translation>Was soll mit dem Inhalt des Ordners geschehen?</translation>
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
        <source>No name or text holds “%1”.</source>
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
        <source>null</source>
        <translation>null</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>nicht gesetzt</translation>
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
</context>
<context>
    <name>sheetsmith::ui::EntryGrid</name>
    <message>
        <source>Commands for %1</source>
        <translation>Befehle für %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FieldView</name>
    <message>
        <source>Commands for %1</source>
        <translation>Befehle für %1</translation>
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
</context>
<context>
    <name>sheetsmith::ui::LibraryModel</name>
    <message>
        <source>Documents: %L1</source>
        <translation>Dokumente: %L1</translation>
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
        <source>A note is something that Foundry mends or drops by itself.</source>
        <translation>Ein Hinweis betrifft etwas, das Foundry selbst korrigiert oder verwirft.</translation>
    </message>
    <message>
        <source>No problem matches the filter.</source>
        <translation>Kein Problem passt zum Filter.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ProseView</name>
    <message>
        <source>Secret:</source>
        <translation>Geheim:</translation>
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
</context>
<context>
    <name>sheetsmith::ui::WelcomePage</name>
    <message>
        <source>Look around Lantern, a small fantasy game.</source>
        <translation>Sehen Sie sich in Lantern um, einem kleinen Fantasy-Spiel.</translation>
    </message>
    <message>
        <source>Make a world from a Foundry system, module or exported files.</source>
        <translation>Erstellen Sie eine Welt aus einem Foundry-System, einem Modul oder exportierten Dateien.</translation>
    </message>
    <message>
        <source>Go on with a world file that you have.</source>
        <translation>Arbeiten Sie mit einer vorhandenen Weltdatei weiter.</translation>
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
</context>
<context>
    <name>sheetsmith::ui::Workspace</name>
    <message>
        <source>That document is not in the world now.</source>
        <translation>Dieses Dokument ist nicht mehr in der Welt.</translation>
    </message>
</context>
</TS>
