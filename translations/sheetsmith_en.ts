<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>EditWalk</name>
    <message numerus="yes">
        <source>The list has no such entry. It has %n, counted from 0.</source>
        <translation>
            <numerusform>The list has no such entry. It has %n entry, counted from 0.</numerusform>
            <numerusform>The list has no such entry. It has %n entries, counted from 0.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Field</name>
    <message numerus="yes">
        <source>The list needs at least %n entries.</source>
        <translation>
            <numerusform>The list needs at least %n entry.</numerusform>
            <numerusform>The list needs at least %n entries.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The list may have at most %n entries.</source>
        <translation>
            <numerusform>The list may have at most %n entry.</numerusform>
            <numerusform>The list may have at most %n entries.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>OwnershipDialog</name>
    <message numerus="yes">
        <source>%n document(s)</source>
        <translation>
            <numerusform>%n document</numerusform>
            <numerusform>%n documents</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n file</numerusform>
            <numerusform>%n files</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The HTML is nested deeper than %n level(s).</source>
        <translation>
            <numerusform>The HTML is nested deeper than %n level.</numerusform>
            <numerusform>The HTML is nested deeper than %n levels.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>An HTML tag has more than %n attribute(s).</source>
        <translation>
            <numerusform>An HTML tag has more than %n attribute.</numerusform>
            <numerusform>An HTML tag has more than %n attributes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n document(s)</source>
        <translation>
            <numerusform>%n document</numerusform>
            <numerusform>%n documents</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n entries</source>
        <translation>
            <numerusform>%n entry</numerusform>
            <numerusform>%n entries</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The nearest %n reference(s) were filled in. The rest are left as they are, since the limit is %1 documents or %2 MB.</source>
        <translation>
            <numerusform>The nearest %n reference was filled in. The rest are left as they are, since the limit is %1 documents or %2 MB.</numerusform>
            <numerusform>The nearest %n references were filled in. The rest are left as they are, since the limit is %1 documents or %2 MB.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Likewise %n more: %1</source>
        <translation>
            <numerusform>Likewise %n more: %1</numerusform>
            <numerusform>Likewise %n more: %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SchemaProvider</name>
    <message numerus="yes">
        <source>Read the schemas of %n subtype(s).</source>
        <translation>
            <numerusform>Read the schemas of %n subtype.</numerusform>
            <numerusform>Read the schemas of %n subtypes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more part(s) could not be read.</source>
        <translation>
            <numerusform>%n more part could not be read.</numerusform>
            <numerusform>%n more parts could not be read.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DocumentPicker</name>
    <message numerus="yes">
        <source>Type to find the other %n documents.</source>
        <translation>
            <numerusform>Type to find %n other document.</numerusform>
            <numerusform>Type to find the other %n documents.</numerusform>
        </translation>
    </message>
</context>
</TS>
