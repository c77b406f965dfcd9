<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Actions</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;New World…</source>
        <translation>&amp;Nuevo mundo…</translation>
    </message>
    <message>
        <source>&amp;Open World…</source>
        <translation>&amp;Abrir mundo…</translation>
    </message>
    <message>
        <source>Open the &amp;Sample World</source>
        <translation>Abrir el mundo de e&amp;jemplo</translation>
    </message>
    <message>
        <source>&amp;Close World</source>
        <translation>&amp;Cerrar mundo</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importar…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>&amp;Packages…</source>
        <translation>&amp;Paquetes…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Search Everything</source>
        <translation>&amp;Buscar en todo</translation>
    </message>
    <message>
        <source>&amp;Find a Field</source>
        <translation>Buscar un &amp;campo</translation>
    </message>
    <message>
        <source>&amp;Create…</source>
        <translation>&amp;Crear…</translation>
    </message>
    <message>
        <source>Create &amp;Folder…</source>
        <translation>Crear car&amp;peta…</translation>
    </message>
    <message>
        <source>&amp;Rename…</source>
        <translation>&amp;Renombrar…</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>&amp;Duplicar</translation>
    </message>
    <message>
        <source>&amp;Move To…</source>
        <translation>&amp;Mover a…</translation>
    </message>
    <message>
        <source>Copy &amp;To…</source>
        <translation>C&amp;opiar a…</translation>
    </message>
    <message>
        <source>Copy UU&amp;ID</source>
        <translation>Copiar &amp;UUID</translation>
    </message>
    <message>
        <source>&amp;Export Document…</source>
        <translation>E&amp;xportar documento…</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Atrás</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>A&amp;delante</translation>
    </message>
    <message>
        <source>&amp;Next Tab</source>
        <translation>Pestaña &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Previous Tab</source>
        <translation>Pestaña a&amp;nterior</translation>
    </message>
    <message>
        <source>&amp;Close Tab</source>
        <translation>&amp;Cerrar pestaña</translation>
    </message>
    <message>
        <source>Close &amp;Other Tabs</source>
        <translation>Cerrar las &amp;otras pestañas</translation>
    </message>
    <message>
        <source>Show in the &amp;List</source>
        <translation>Mostrar en la &amp;lista</translation>
    </message>
    <message>
        <source>Next P&amp;ane</source>
        <translation>&amp;Panel siguiente</translation>
    </message>
    <message>
        <source>By &amp;Folder</source>
        <translation>Por &amp;carpeta</translation>
    </message>
    <message>
        <source>By &amp;Type</source>
        <translation>Por &amp;tipo</translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation>&amp;Problemas</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>&amp;Historial</translation>
    </message>
    <message>
        <source>&amp;About Sheetsmith</source>
        <translation>&amp;Acerca de Sheetsmith</translation>
    </message>
</context>
<context>
    <name>ChoiceEditor</name>
    <message>
        <source>%1 (not offered)</source>
        <translation>%1 (fuera de la lista)</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Otro…</translation>
    </message>
    <message>
        <source>A value that is not in the list:</source>
        <translation>Un valor que no está en la lista:</translation>
    </message>
</context>
<context>
    <name>CollectionEditor</name>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Add Key…</source>
        <translation>Añadir clave…</translation>
    </message>
    <message>
        <source>Add to %1</source>
        <translation>Añadir a %1</translation>
    </message>
    <message>
        <source>Show More (%1)</source>
        <translation>Mostrar más (%1)</translation>
    </message>
</context>
<context>
    <name>ColorEditor</name>
    <message>
        <source>Choose Colour</source>
        <translation>Elegir color</translation>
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
        <translation>Metadatos</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>Sort Order</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Ownership</source>
        <translation>Propiedad</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Fórmula</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Contenido</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personalizado</translation>
    </message>
    <message>
        <source>Multiply</source>
        <translation>Multiplicar</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Sumar</translation>
    </message>
    <message>
        <source>Downgrade</source>
        <translation>Rebajar</translation>
    </message>
    <message>
        <source>Upgrade</source>
        <translation>Mejorar</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Sobrescribir</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clave</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modo</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Prioridad</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Disabled</source>
        <translation>Desactivado</translation>
    </message>
    <message>
        <source>Applies to the Owner</source>
        <translation>Se aplica al portador</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>Tint</source>
        <translation>Tinte</translation>
    </message>
    <message>
        <source>Statuses</source>
        <translation>Estados</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Icono</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Show Icon</source>
        <translation>Mostrar icono</translation>
    </message>
    <message>
        <source>Alphabetical</source>
        <translation>Alfabética</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Sorting</source>
        <translation>Ordenación</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
</context>
<context>
    <name>CreateDialog</name>
    <message>
        <source>Create %1</source>
        <translation>Crear %1</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nombre:</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Crear</translation>
    </message>
    <message>
        <source>Type the name of a type, such as “character” or “weapon”.</source>
        <translation>Escribe el nombre de un tipo, como «character» o «weapon».</translation>
    </message>
    <message>
        <source>No types yet: name one</source>
        <translation>Aún no hay tipos: escribe uno</translation>
    </message>
    <message>
        <source>&amp;Holds:</source>
        <translation>&amp;Contiene:</translation>
    </message>
    <message>
        <source>&amp;Type:</source>
        <translation>&amp;Tipo:</translation>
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
        <translation>Este tipo necesita un valor para %1.</translation>
    </message>
</context>
<context>
    <name>Database</name>
    <message>
        <source>Another program is writing to this world. Try again when it is done.</source>
        <translation>Otro programa está escribiendo en este mundo. Vuelve a intentarlo cuando termine.</translation>
    </message>
    <message>
        <source>The world cannot be changed, because its file or folder is read-only.</source>
        <translation>No se puede modificar el mundo porque su archivo o su carpeta es de solo lectura.</translation>
    </message>
    <message>
        <source>The disk failed to read or write the world. It may be full, or no longer connected.</source>
        <translation>El disco no pudo leer o escribir el mundo. Puede que esté lleno o desconectado.</translation>
    </message>
    <message>
        <source>The world&apos;s file is damaged.</source>
        <translation>El archivo del mundo está dañado.</translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation>El disco está lleno.</translation>
    </message>
    <message>
        <source>The file cannot be opened. Check that its folder exists, and that you may write there.</source>
        <translation>No se puede abrir el archivo. Comprueba que su carpeta existe y que puedes escribir en ella.</translation>
    </message>
    <message>
        <source>This file is not a Sheetsmith world.</source>
        <translation>Este archivo no es un mundo de Sheetsmith.</translation>
    </message>
    <message>
        <source>The database reports: %1</source>
        <translation>La base de datos indica: %1</translation>
    </message>
</context>
<context>
    <name>DefinitionReader</name>
    <message>
        <source>A model file holds an object, not %1.</source>
        <translation>Un archivo de modelo contiene un objeto, no %1.</translation>
    </message>
    <message>
        <source>A model file has no such key. Fields belong under &quot;fields&quot;.</source>
        <translation>Un archivo de modelo no tiene esa clave. Los campos van dentro de &quot;fields&quot;.</translation>
    </message>
    <message>
        <source>Expected a list of texts, but found %1.</source>
        <translation>Se esperaba una lista de textos, pero se encontró %1.</translation>
    </message>
    <message>
        <source>Expected a field&apos;s definition, but found %1.</source>
        <translation>Se esperaba la definición de un campo, pero se encontró %1.</translation>
    </message>
    <message>
        <source>Expected a field type, but found %1. The types are: %2.</source>
        <translation>Se esperaba un tipo de campo, pero se encontró %1. Los tipos son: %2.</translation>
    </message>
    <message>
        <source>The minimum is greater than the maximum.</source>
        <translation>El mínimo es mayor que el máximo.</translation>
    </message>
    <message>
        <source>A FilePathField needs at least one category, such as &quot;IMAGE&quot;.</source>
        <translation>Un FilePathField necesita al menos una categoría, como &quot;IMAGE&quot;.</translation>
    </message>
    <message>
        <source>%1 does not suit this field, which would make it %2.</source>
        <translation>%1 no encaja en este campo, que lo convertiría en %2.</translation>
    </message>
    <message>
        <source>There is no model named %1.</source>
        <translation>No hay ningún modelo llamado %1.</translation>
    </message>
    <message>
        <source>Expected an object of names and fields, but found %1.</source>
        <translation>Se esperaba un objeto de nombres y campos, pero se encontró %1.</translation>
    </message>
    <message>
        <source>A field&apos;s name may not be empty, hold a dot, or be &quot;_source&quot;.</source>
        <translation>El nombre de un campo no puede estar vacío, contener un punto ni ser &quot;_source&quot;.</translation>
    </message>
    <message>
        <source>Expected an object of types and their schemas, but found %1.</source>
        <translation>Se esperaba un objeto de tipos y sus esquemas, pero se encontró %1.</translation>
    </message>
</context>
<context>
    <name>Drafter</name>
    <message>
        <source>Expected an object of fields, but found %1.</source>
        <translation>Se esperaba un objeto de campos, pero se encontró %1.</translation>
    </message>
    <message>
        <source>A type is needed.</source>
        <translation>Hace falta un tipo.</translation>
    </message>
    <message>
        <source>There is no type %1.</source>
        <translation>No existe el tipo %1.</translation>
    </message>
    <message>
        <source>The types are: %1.</source>
        <translation>Los tipos son: %1.</translation>
    </message>
    <message>
        <source>A new type needs new data as well: replace all of it with ==system.</source>
        <translation>Un tipo nuevo necesita también datos nuevos: sustitúyelos todos con ==system.</translation>
    </message>
    <message>
        <source>Embedded documents are changed through their own UUIDs.</source>
        <translation>Los documentos incrustados se modifican mediante su propio UUID.</translation>
    </message>
    <message>
        <source>A document&apos;s id cannot be changed.</source>
        <translation>El ID de un documento no se puede cambiar.</translation>
    </message>
    <message>
        <source>A folder cannot change the kind of document that it holds.</source>
        <translation>Una carpeta no puede cambiar la clase de documentos que contiene.</translation>
    </message>
    <message>
        <source>Expected a list of documents, but found %1.</source>
        <translation>Se esperaba una lista de documentos, pero se encontró %1.</translation>
    </message>
</context>
<context>
    <name>EditWalk</name>
    <message numerus="yes">
        <source>The list has no such entry. It has %n, counted from 0.</source>
        <translation>
            <numerusform>Esa entrada no existe. La lista tiene %n, contando desde 0.</numerusform>
            <numerusform>Esa entrada no existe. La lista tiene %n, contando desde 0.</numerusform>
        </translation>
    </message>
    <message>
        <source>This field is worked out, so it takes no input.</source>
        <translation>Este campo es calculado y no admite valores.</translation>
    </message>
    <message>
        <source>%1 holds a single value, so it has no fields inside.</source>
        <translation>%1 contiene un solo valor, así que no tiene subcampos.</translation>
    </message>
    <message>
        <source>Its value %1 was replaced.</source>
        <translation>Se sustituyó su valor %1.</translation>
    </message>
    <message>
        <source>The type cannot change alone. Replace the whole value, as with &quot;==%1&quot;.</source>
        <translation>El tipo no puede cambiar por sí solo. Sustituye el valor entero, por ejemplo con &quot;==%1&quot;.</translation>
    </message>
    <message>
        <source>This is not a list.</source>
        <translation>Esto no es una lista.</translation>
    </message>
    <message>
        <source>The entry cannot be moved there.</source>
        <translation>La entrada no se puede mover ahí.</translation>
    </message>
    <message>
        <source>This key cannot be renamed.</source>
        <translation>Esta clave no se puede renombrar.</translation>
    </message>
    <message>
        <source>The key %1 is taken.</source>
        <translation>La clave %1 ya está en uso.</translation>
    </message>
    <message>
        <source>%1 is not allowed as a key here.</source>
        <translation>%1 no se admite aquí como clave.</translation>
    </message>
    <message>
        <source>An edit needs the path of a field.</source>
        <translation>Un cambio necesita la ruta de un campo.</translation>
    </message>
    <message>
        <source>%1 is not valid JSON.</source>
        <translation>%1 no es JSON válido.</translation>
    </message>
    <message>
        <source>%1 does not fit a %2. To store it all the same, give it as JSON with --data.</source>
        <translation>%1 no encaja en un %2. Para guardarlo de todos modos, indícalo como JSON con --data.</translation>
    </message>
</context>
<context>
    <name>ExchangeJobs</name>
    <message>
        <source>Importing</source>
        <translation>Importando</translation>
    </message>
    <message>
        <source>The import was cancelled. Nothing was changed.</source>
        <translation>Se canceló la importación. No se cambió nada.</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>No se importó nada.</translation>
    </message>
    <message>
        <source>Import finished. New: %L1, updated: %L2, unchanged: %L3.</source>
        <translation>Importación terminada. Nuevos: %L1, actualizados: %L2, sin cambios: %L3.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>%1 export</source>
        <translation>%1 exportado</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportando</translation>
    </message>
    <message>
        <source>The export was cancelled.</source>
        <translation>Se canceló la exportación.</translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation>La exportación falló.</translation>
    </message>
    <message>
        <source>Export finished. Written: %L1, up to date: %L2, in %3</source>
        <translation>Exportación terminada. Escritos: %L1, ya al día: %L2, en %3</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Export Document</source>
        <translation>Exportar documento</translation>
    </message>
    <message>
        <source>For Foundry’s Import Data (*.json)</source>
        <translation>Para «Importar datos» de Foundry (*.json)</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportado a %1</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>&amp;Elegir…</translation>
    </message>
    <message>
        <source>&amp;To folder:</source>
        <translation>&amp;Carpeta de destino:</translation>
    </message>
    <message>
        <source>Each pack gets a folder there, and each document a file.</source>
        <translation>Cada compendio tendrá allí una carpeta, y cada documento un archivo.</translation>
    </message>
    <message>
        <source>Export to Folder</source>
        <translation>Exportar a una carpeta</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Formato:</translation>
    </message>
    <message>
        <source>Choose a folder to export to.</source>
        <translation>Elige una carpeta de destino.</translation>
    </message>
    <message>
        <source>Choose what to export.</source>
        <translation>Elige qué exportar.</translation>
    </message>
    <message>
        <source>Packs to export</source>
        <translation>Compendios que exportar</translation>
    </message>
    <message>
        <source>World: %1</source>
        <translation>Mundo: %1</translation>
    </message>
    <message>
        <source>Documents:</source>
        <translation>Documentos:</translation>
    </message>
    <message>
        <source>&amp;Everything</source>
        <translation>&amp;Todo</translation>
    </message>
</context>
<context>
    <name>Field</name>
    <message>
        <source>%1 was left out.</source>
        <translation>Se omitió %1.</translation>
    </message>
    <message>
        <source>%1 counts as no value.</source>
        <translation>%1 equivale a no tener valor.</translation>
    </message>
    <message>
        <source>%1 was stored as %2.</source>
        <translation>%1 se guardó como %2.</translation>
    </message>
    <message>
        <source>%1 is read as %2.</source>
        <translation>%1 se lee como %2.</translation>
    </message>
    <message>
        <source>The model has no such field, so it was left out.</source>
        <translation>El modelo no tiene ese campo, así que se omitió.</translation>
    </message>
    <message>
        <source>The model has no such field, so Foundry ignores it.</source>
        <translation>El modelo no tiene ese campo, así que Foundry lo ignora.</translation>
    </message>
    <message numerus="yes">
        <source>The list needs at least %n entries.</source>
        <translation>
            <numerusform>La lista necesita al menos %n entrada.</numerusform>
            <numerusform>La lista necesita al menos %n entradas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The list may have at most %n entries.</source>
        <translation>
            <numerusform>La lista puede tener como máximo %n entrada.</numerusform>
            <numerusform>La lista puede tener como máximo %n entradas.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is not a map of keys and values.</source>
        <translation>%1 no es un mapa de claves y valores.</translation>
    </message>
    <message>
        <source>%1 is not a group of fields.</source>
        <translation>%1 no es un grupo de campos.</translation>
    </message>
    <message>
        <source>This field is worked out, not stored, so its value is ignored.</source>
        <translation>Este campo se calcula y no se guarda, así que su valor se ignora.</translation>
    </message>
    <message>
        <source>A value is required.</source>
        <translation>Hace falta un valor.</translation>
    </message>
    <message>
        <source>The value may not be null.</source>
        <translation>El valor no puede ser null.</translation>
    </message>
    <message>
        <source>%1 is not one of the choices: %2.</source>
        <translation>%1 no está entre las opciones: %2.</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texto</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un número</translation>
    </message>
    <message>
        <source>a number greater than 0</source>
        <translation>un número mayor que 0</translation>
    </message>
    <message>
        <source>a list of this field&apos;s values, or an object of value and label</source>
        <translation>una lista de valores de este campo o un objeto de valores y etiquetas</translation>
    </message>
    <message>
        <source>a list of texts</source>
        <translation>una lista de textos</translation>
    </message>
    <message>
        <source>a document name such as &quot;Actor&quot; or &quot;Item&quot;</source>
        <translation>un nombre de documento como &quot;Actor&quot; o &quot;Item&quot;</translation>
    </message>
    <message>
        <source>a regular expression</source>
        <translation>una expresión regular</translation>
    </message>
    <message>
        <source>a list of file categories such as &quot;IMAGE&quot;</source>
        <translation>una lista de categorías de archivo como &quot;IMAGE&quot;</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>%1 has no such option.</source>
        <translation>%1 no tiene esa opción.</translation>
    </message>
    <message>
        <source>Expected %1, but found %2.</source>
        <translation>Se esperaba %1, pero se encontró %2.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 no es un número.</translation>
    </message>
    <message>
        <source>%1 is not greater than 0.</source>
        <translation>%1 no es mayor que 0.</translation>
    </message>
    <message>
        <source>Embedded documents belong here, not %1.</source>
        <translation>Aquí van documentos incrustados, no %1.</translation>
    </message>
    <message>
        <source>Its type is %1, but must be one of: %2.</source>
        <translation>Su tipo es %1, pero debe ser uno de estos: %2.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>%1 is not text.</source>
        <translation>%1 no es texto.</translation>
    </message>
    <message>
        <source>The text may not be blank.</source>
        <translation>El texto no puede estar vacío.</translation>
    </message>
    <message>
        <source>%1 is not a colour of the form #rrggbb.</source>
        <translation>%1 no es un color con la forma #rrggbb.</translation>
    </message>
    <message>
        <source>This field takes the path of a file, not its content.</source>
        <translation>Este campo admite la ruta de un archivo, no su contenido.</translation>
    </message>
    <message>
        <source>%1 does not end in one of: %2.</source>
        <translation>%1 no tiene ninguna de estas extensiones: %2.</translation>
    </message>
    <message>
        <source>%1 is not an id of 16 letters and digits.</source>
        <translation>%1 no es un ID de 16 letras y dígitos.</translation>
    </message>
    <message>
        <source>%1 is not a document&apos;s UUID.</source>
        <translation>%1 no es el UUID de un documento.</translation>
    </message>
    <message>
        <source>%1 must point to a document of the kind %2.</source>
        <translation>%1 debe apuntar a un documento de la clase %2.</translation>
    </message>
    <message>
        <source>%1 must point to an embedded document.</source>
        <translation>%1 debe apuntar a un documento incrustado.</translation>
    </message>
    <message>
        <source>%1 may not point to an embedded document.</source>
        <translation>%1 no puede apuntar a un documento incrustado.</translation>
    </message>
</context>
<context>
    <name>FieldMenu</name>
    <message>
        <source>Copy Path</source>
        <translation>Copiar ruta</translation>
    </message>
    <message>
        <source>Add Entry</source>
        <translation>Añadir entrada</translation>
    </message>
    <message>
        <source>Add Key…</source>
        <translation>Añadir clave…</translation>
    </message>
    <message>
        <source>Edit as JSON…</source>
        <translation>Editar como JSON…</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Restablecer</translation>
    </message>
    <message>
        <source>Give a Value</source>
        <translation>Asignar un valor</translation>
    </message>
    <message>
        <source>Set to null</source>
        <translation>Poner a null</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>Rename Key…</source>
        <translation>Renombrar clave…</translation>
    </message>
    <message>
        <source>Rename Key</source>
        <translation>Renombrar clave</translation>
    </message>
    <message>
        <source>The new key:</source>
        <translation>Nueva clave:</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Otro…</translation>
    </message>
    <message>
        <source>Enter a key.</source>
        <translation>Escribe una clave.</translation>
    </message>
    <message>
        <source>The key “%1” is taken.</source>
        <translation>La clave «%1» ya está en uso.</translation>
    </message>
    <message>
        <source>“%1” is not allowed as a key here.</source>
        <translation>«%1» no se admite aquí como clave.</translation>
    </message>
    <message>
        <source>The new value:</source>
        <translation>Nuevo valor:</translation>
    </message>
</context>
<context>
    <name>FileEditor</name>
    <message>
        <source>Choose Image</source>
        <translation>Elegir imagen</translation>
    </message>
    <message>
        <source>Choose File</source>
        <translation>Elegir archivo</translation>
    </message>
</context>
<context>
    <name>GroupEditor</name>
    <message>
        <source>Add Key…</source>
        <translation>Añadir clave…</translation>
    </message>
    <message>
        <source>Kind of %1</source>
        <translation>Variante de %1</translation>
    </message>
</context>
<context>
    <name>HtmlEditor</name>
    <message>
        <source>Edit Source</source>
        <translation>Editar el código</translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>Escribir…</translation>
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
        <translation>Importar</translation>
    </message>
    <message>
        <source>Choose a folder or files to import.</source>
        <translation>Elige una carpeta o archivos para importar.</translation>
    </message>
    <message>
        <source>There is no file or folder “%1”.</source>
        <translation>No existe el archivo o la carpeta «%1».</translation>
    </message>
    <message>
        <source>Say where to save the new world.</source>
        <translation>Indica dónde guardar el nuevo mundo.</translation>
    </message>
    <message>
        <source>There is a file of that name already. Choose another.</source>
        <translation>Ya hay un archivo con ese nombre. Elige otro.</translation>
    </message>
    <message>
        <source>F&amp;older…</source>
        <translation>&amp;Carpeta…</translation>
    </message>
    <message>
        <source>F&amp;iles…</source>
        <translation>&amp;Archivos…</translation>
    </message>
    <message>
        <source>&amp;From:</source>
        <translation>&amp;Origen:</translation>
    </message>
    <message>
        <source>The folder of a Foundry system, module or world, or JSON and YAML documents. Those that are here already are updated.</source>
        <translation>La carpeta de un sistema, módulo o mundo de Foundry, o documentos JSON y YAML. Los que ya estén aquí se actualizan.</translation>
    </message>
    <message>
        <source>Import a Folder</source>
        <translation>Importar una carpeta</translation>
    </message>
    <message>
        <source>Import Files</source>
        <translation>Importar archivos</translation>
    </message>
    <message>
        <source>Documents (*.json *.yml *.yaml);;All files (*)</source>
        <translation>Documentos (*.json *.yml *.yaml);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The world’s own documents</source>
        <translation>Los documentos propios del mundo</translation>
    </message>
    <message>
        <source>Choose a pack, or type the name of a new one. Systems and modules bring their own.</source>
        <translation>Elige un compendio o escribe el nombre de uno nuevo. Los sistemas y los módulos traen los suyos.</translation>
    </message>
    <message>
        <source>&amp;Loose files go to:</source>
        <translation>Archivos &amp;sueltos a:</translation>
    </message>
    <message>
        <source>&amp;Change…</source>
        <translation>Ca&amp;mbiar…</translation>
    </message>
    <message>
        <source>&amp;Save the world as:</source>
        <translation>&amp;Guardar el mundo como:</translation>
    </message>
    <message>
        <source>My World</source>
        <translation>Mi mundo</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 y %2 más</translation>
    </message>
</context>
<context>
    <name>Importer</name>
    <message>
        <source>This is a link to a file outside the folder.</source>
        <translation>Es un enlace a un archivo que está fuera de la carpeta.</translation>
    </message>
    <message>
        <source>Its id is taken by %1.</source>
        <translation>Su ID ya lo usa %1.</translation>
    </message>
    <message>
        <source>The pack %1 cannot hold %2.</source>
        <translation>El compendio %1 no puede contener %2.</translation>
    </message>
</context>
<context>
    <name>JobDialog</name>
    <message>
        <source>Cancelling…</source>
        <translation>Cancelando…</translation>
    </message>
</context>
<context>
    <name>Kind</name>
    <message>
        <source>Actor</source>
        <translation>Actor</translation>
    </message>
    <message>
        <source>Actors</source>
        <translation>Actores</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Objeto</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Objetos</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Efecto</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>Efectos</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Diario</translation>
    </message>
    <message>
        <source>Journals</source>
        <translation>Diarios</translation>
    </message>
    <message>
        <source>Roll Table</source>
        <translation>Tabla aleatoria</translation>
    </message>
    <message>
        <source>Roll Tables</source>
        <translation>Tablas aleatorias</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Escena</translation>
    </message>
    <message>
        <source>Scenes</source>
        <translation>Escenas</translation>
    </message>
    <message>
        <source>Macro</source>
        <translation>Macro</translation>
    </message>
    <message>
        <source>Macros</source>
        <translation>Macros</translation>
    </message>
    <message>
        <source>Playlist</source>
        <translation>Lista de reproducción</translation>
    </message>
    <message>
        <source>Playlists</source>
        <translation>Listas de reproducción</translation>
    </message>
    <message>
        <source>Card Stack</source>
        <translation>Mazo de cartas</translation>
    </message>
    <message>
        <source>Card Stacks</source>
        <translation>Mazos de cartas</translation>
    </message>
    <message>
        <source>Adventure</source>
        <translation>Aventura</translation>
    </message>
    <message>
        <source>Adventures</source>
        <translation>Aventuras</translation>
    </message>
    <message>
        <source>Encounter</source>
        <translation>Encuentro</translation>
    </message>
    <message>
        <source>Encounters</source>
        <translation>Encuentros</translation>
    </message>
    <message>
        <source>Chat Message</source>
        <translation>Mensaje de chat</translation>
    </message>
    <message>
        <source>Chat Messages</source>
        <translation>Mensajes de chat</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Usuario</translation>
    </message>
    <message>
        <source>Users</source>
        <translation>Usuarios</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Explored Area</source>
        <translation>Zona explorada</translation>
    </message>
    <message>
        <source>Explored Areas</source>
        <translation>Zonas exploradas</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>Folders</source>
        <translation>Carpetas</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Categoría</translation>
    </message>
    <message>
        <source>Categories</source>
        <translation>Categorías</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Pista</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Pistas</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Cards</source>
        <translation>Cartas</translation>
    </message>
    <message>
        <source>Combatant</source>
        <translation>Combatiente</translation>
    </message>
    <message>
        <source>Combatants</source>
        <translation>Combatientes</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Grupos</translation>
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
        <translation>Ajuste de token</translation>
    </message>
    <message>
        <source>Token Overrides</source>
        <translation>Ajustes de token</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Región</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Regiones</translation>
    </message>
    <message>
        <source>Behavior</source>
        <translation>Comportamiento</translation>
    </message>
    <message>
        <source>Behaviors</source>
        <translation>Comportamientos</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Dibujo</translation>
    </message>
    <message>
        <source>Drawings</source>
        <translation>Dibujos</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveles</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Luz</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>Luces</translation>
    </message>
    <message>
        <source>Map Note</source>
        <translation>Nota de mapa</translation>
    </message>
    <message>
        <source>Map Notes</source>
        <translation>Notas de mapa</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Sonido</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sonidos</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Plantilla</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Plantillas</translation>
    </message>
    <message>
        <source>Tile</source>
        <translation>Tesela</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Teselas</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Muro</translation>
    </message>
    <message>
        <source>Walls</source>
        <translation>Muros</translation>
    </message>
</context>
<context>
    <name>Labels</name>
    <message>
        <source>World</source>
        <translation>Mundo</translation>
    </message>
    <message>
        <source>(no name)</source>
        <translation>(sin nombre)</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Document</source>
        <translation>&amp;Documento</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Apariencia</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Ir</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>About Sheetsmith</source>
        <translation>Acerca de Sheetsmith</translation>
    </message>
    <message>
        <source>Sheetsmith %1

An editor for tabletop game data.
It runs on Qt %2.</source>
        <translation>Sheetsmith %1

Un editor de datos de juegos de rol.
Funciona con Qt %2.</translation>
    </message>
    <message>
        <source>No worlds yet</source>
        <translation>Aún no hay mundos</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Como el &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Clara</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Oscura</translation>
    </message>
</context>
<context>
    <name>MoveDialog</name>
    <message>
        <source>Move To</source>
        <translation>Mover a</translation>
    </message>
    <message>
        <source>Copy To</source>
        <translation>Copiar a</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Packs and folders</source>
        <translation>Compendios y carpetas</translation>
    </message>
</context>
<context>
    <name>NumberEditor</name>
    <message>
        <source>Enter a number.</source>
        <translation>Escribe un número.</translation>
    </message>
    <message>
        <source>Write the number without thousands separators.</source>
        <translation>Escribe el número sin separadores de miles.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» no es un número.</translation>
    </message>
</context>
<context>
    <name>PackagesDialog</name>
    <message>
        <source>Packages</source>
        <translation>Paquetes</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Clase</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versión</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Añadir…</translation>
    </message>
    <message>
        <source>System and modules</source>
        <translation>Sistema y módulos</translation>
    </message>
    <message>
        <source>The world keeps a copy of each; add one again to update it. Turning a module off keeps all its documents and values.</source>
        <translation>El mundo guarda una copia de cada uno; añádelo de nuevo para actualizarlo. Al desactivar un módulo se conservan todos sus documentos y valores.</translation>
    </message>
    <message>
        <source>Add &amp;Folder…</source>
        <translation>Añadir ca&amp;rpeta…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>Image folders</source>
        <translation>Carpetas de imágenes</translation>
    </message>
    <message>
        <source>Where to look for images: Foundry’s “Data” folder, and its “public” folder for the icons that come with it.</source>
        <translation>Dónde buscar las imágenes: la carpeta «Data» de Foundry, y su carpeta «public» para los iconos que incluye.</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Sistema</translation>
    </message>
    <message>
        <source>World</source>
        <translation>Mundo</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>Módulo</translation>
    </message>
    <message>
        <source>The module could not be switched.</source>
        <translation>No se pudo activar o desactivar el módulo.</translation>
    </message>
    <message>
        <source>Add a System or Module</source>
        <translation>Añadir un sistema o módulo</translation>
    </message>
    <message>
        <source>Adding the package</source>
        <translation>Añadiendo el paquete</translation>
    </message>
    <message>
        <source>The package could not be added.</source>
        <translation>No se pudo añadir el paquete.</translation>
    </message>
    <message>
        <source>The package was added without some of its files.</source>
        <translation>El paquete se añadió sin algunos de sus archivos.</translation>
    </message>
    <message>
        <source>Add an Image Folder</source>
        <translation>Añadir una carpeta de imágenes</translation>
    </message>
    <message>
        <source>The image folders could not be changed.</source>
        <translation>No se pudieron cambiar las carpetas de imágenes.</translation>
    </message>
</context>
<context>
    <name>Planner</name>
    <message>
        <source>There is no such file or folder.</source>
        <translation>No existe ese archivo o carpeta.</translation>
    </message>
    <message>
        <source>Only JSON and YAML files can be imported.</source>
        <translation>Solo se pueden importar archivos JSON y YAML.</translation>
    </message>
    <message>
        <source>The pack %1 has no JSON or YAML sources, and was passed over.</source>
        <translation>El compendio %1 no tiene fuentes JSON ni YAML y se omitió.</translation>
    </message>
    <message>
        <source>This package has no pack %1.</source>
        <translation>Este paquete no tiene el compendio %1.</translation>
    </message>
    <message>
        <source>The folder holds no JSON or YAML files.</source>
        <translation>La carpeta no contiene archivos JSON ni YAML.</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>Print the result as JSON</source>
        <translation>Mostrar el resultado como JSON</translation>
    </message>
    <message>
        <source>The language of labels and messages, such as de</source>
        <translation>El idioma de las etiquetas y los mensajes, como es</translation>
    </message>
    <message>
        <source>Show the help</source>
        <translation>Mostrar la ayuda</translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation>Mostrar la versión</translation>
    </message>
    <message>
        <source>TYPE is a kind of document and its subtype, such as Actor.npc.</source>
        <translation>TYPE es una clase de documento y su subtipo, como Actor.npc.</translation>
    </message>
    <message>
        <source>Create a world file</source>
        <translation>Crear un archivo de mundo</translation>
    </message>
    <message>
        <source>Embed the game system in this folder, without its packs</source>
        <translation>Incrustar el sistema de juego de esta carpeta, sin sus compendios</translation>
    </message>
    <message>
        <source>Embed the module in this folder, without its packs</source>
        <translation>Incrustar el módulo de esta carpeta, sin sus compendios</translation>
    </message>
    <message>
        <source>Create the Lantern sample world</source>
        <translation>Crear el mundo de ejemplo Lantern</translation>
    </message>
    <message>
        <source>Import JSON or YAML files, a system or a module</source>
        <translation>Importar archivos JSON o YAML, un sistema o un módulo</translation>
    </message>
    <message>
        <source>Put loose files into this pack</source>
        <translation>Poner los archivos sueltos en este compendio</translation>
    </message>
    <message>
        <source>Importing again updates the documents by id.</source>
        <translation>Al importar de nuevo, los documentos se actualizan según su ID.</translation>
    </message>
    <message>
        <source>A broken file is named, the rest are imported, and the exit status is 1.</source>
        <translation>Si un archivo está dañado, se indica cuál, se importa el resto y el código de salida es 1.</translation>
    </message>
    <message>
        <source>Write each document as a file under DIR/&lt;pack&gt;/</source>
        <translation>Escribir cada documento como archivo en DIR/&lt;pack&gt;/</translation>
    </message>
    <message>
        <source>The format of the files</source>
        <translation>El formato de los archivos</translation>
    </message>
    <message>
        <source>Only this pack, or this collection of the world</source>
        <translation>Solo este compendio o esta colección del mundo</translation>
    </message>
    <message>
        <source>List the top-level documents</source>
        <translation>Listar los documentos de primer nivel</translation>
    </message>
    <message>
        <source>Only this type, such as Actor, Actor.npc or Folder</source>
        <translation>Solo este tipo, como Actor, Actor.npc o Folder</translation>
    </message>
    <message>
        <source>Only documents whose name or text has all these words</source>
        <translation>Solo los documentos cuyo nombre o texto contenga todas estas palabras</translation>
    </message>
    <message>
        <source>Print a document as JSON</source>
        <translation>Mostrar un documento como JSON</translation>
    </message>
    <message>
        <source>Create a document and print its UUID</source>
        <translation>Crear un documento y mostrar su UUID</translation>
    </message>
    <message>
        <source>Its values, among them its name</source>
        <translation>Sus valores, entre ellos su nombre</translation>
    </message>
    <message>
        <source>Create it inside this document or folder</source>
        <translation>Crearlo dentro de este documento o carpeta</translation>
    </message>
    <message>
        <source>Create it in this pack</source>
        <translation>Crearlo en este compendio</translation>
    </message>
    <message>
        <source>Change values of a document</source>
        <translation>Cambiar valores de un documento</translation>
    </message>
    <message>
        <source>A Foundry update, instead of PATH=VALUE</source>
        <translation>Una actualización de Foundry, en lugar de PATH=VALUE</translation>
    </message>
    <message>
        <source>PATH starts at the document, as in system.hp.max=12. The field casts the VALUE.</source>
        <translation>PATH parte del documento, como en system.hp.max=12. El campo convierte VALUE.</translation>
    </message>
    <message>
        <source>An update merges objects and replaces lists. In it, -=key removes and ==key replaces.</source>
        <translation>Una actualización combina objetos y sustituye listas. En ella, -=key quita y ==key sustituye.</translation>
    </message>
    <message>
        <source>Delete a document</source>
        <translation>Eliminar un documento</translation>
    </message>
    <message>
        <source>What a deleted folder held moves up one level.</source>
        <translation>El contenido de una carpeta eliminada sube un nivel.</translation>
    </message>
    <message>
        <source>Take back the last change</source>
        <translation>Deshacer el último cambio</translation>
    </message>
    <message>
        <source>Make an undone change again</source>
        <translation>Rehacer un cambio deshecho</translation>
    </message>
    <message>
        <source>List the problems of all documents</source>
        <translation>Listar los problemas de todos los documentos</translation>
    </message>
    <message>
        <source>The exit status is 1 if there are errors, and 0 if there are only notes.</source>
        <translation>El código de salida es 1 si hay errores y 0 si solo hay avisos.</translation>
    </message>
    <message>
        <source>List the subtypes and their labels</source>
        <translation>Listar los subtipos y sus etiquetas</translation>
    </message>
    <message>
        <source>Print a type&apos;s resolved model as JSON</source>
        <translation>Mostrar como JSON el modelo resuelto de un tipo</translation>
    </message>
    <message>
        <source>List or change the world&apos;s system and modules</source>
        <translation>Listar o cambiar el sistema y los módulos del mundo</translation>
    </message>
    <message>
        <source>Embed the package in this folder, or update it</source>
        <translation>Incrustar el paquete de esta carpeta, o actualizarlo</translation>
    </message>
    <message>
        <source>Turn a package on</source>
        <translation>Activar un paquete</translation>
    </message>
    <message>
        <source>Turn a package off; its documents and values stay</source>
        <translation>Desactivar un paquete; sus documentos y valores se conservan</translation>
    </message>
    <message>
        <source>Remove unsafe HTML from standard input</source>
        <translation>Quitar el HTML inseguro de la entrada estándar</translation>
    </message>
    <message>
        <source>The result cannot be written: %1</source>
        <translation>No se puede escribir el resultado: %1</translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation>Error: %1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Aviso: %1</translation>
    </message>
    <message>
        <source>The input cannot be read: %1</source>
        <translation>No se puede leer la entrada: %1</translation>
    </message>
    <message>
        <source>The input is larger than %1 MB.</source>
        <translation>La entrada supera los %1 MB.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command.</source>
        <translation>«%1» no es un comando.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command. Did you mean %2?</source>
        <translation>«%1» no es un comando. ¿Querías decir %2?</translation>
    </message>
    <message>
        <source>--%1 needs a command.</source>
        <translation>--%1 necesita un comando.</translation>
    </message>
    <message>
        <source>There is no display for the window. &quot;sheetsmith --help&quot; lists the commands that need none.</source>
        <translation>No hay pantalla para la ventana. «sheetsmith --help» lista los comandos que no la necesitan.</translation>
    </message>
    <message>
        <source>&quot;sheetsmith --help&quot; lists the commands.</source>
        <translation>«sheetsmith --help» lista los comandos.</translation>
    </message>
    <message>
        <source>--data needs a JSON object, but found %1.</source>
        <translation>--data necesita un objeto JSON, pero se encontró %1.</translation>
    </message>
    <message>
        <source>-=key and ==key work only in --data.</source>
        <translation>-=key y ==key solo funcionan en --data.</translation>
    </message>
    <message>
        <source>Expected PATH=VALUE, but found &quot;%1&quot;.</source>
        <translation>Se esperaba PATH=VALUE, pero se encontró «%1».</translation>
    </message>
    <message>
        <source>Give --pack or --parent, not both.</source>
        <translation>Indica --pack o --parent, pero no ambos.</translation>
    </message>
    <message>
        <source>TYPE names the subtype &quot;%1&quot;, but --data names &quot;%2&quot;.</source>
        <translation>TYPE indica el subtipo «%1», pero --data indica «%2».</translation>
    </message>
    <message>
        <source>Give either PATH=VALUE or --data.</source>
        <translation>Indica o bien PATH=VALUE o bien --data.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a format. Choose one of: %2.</source>
        <translation>«%1» no es un formato. Elige entre: %2.</translation>
    </message>
    <message>
        <source>Created: %1, updated: %2, unchanged: %3, failed: %4</source>
        <translation>Creados: %1, actualizados: %2, sin cambios: %3, fallidos: %4</translation>
    </message>
    <message>
        <source>Written: %1, unchanged: %2</source>
        <translation>Escritos: %1, sin cambios: %2</translation>
    </message>
    <message>
        <source>Removed: %1</source>
        <translation>Se quitó: %1</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Opciones:</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Uso: %1</translation>
    </message>
    <message>
        <source>Sheetsmith edits tabletop game data.</source>
        <translation>Sheetsmith edita datos de juegos de rol.</translation>
    </message>
    <message>
        <source>Usage:</source>
        <translation>Uso:</translation>
    </message>
    <message>
        <source>Open the window</source>
        <translation>Abrir la ventana</translation>
    </message>
    <message>
        <source>Run a command, which needs no display</source>
        <translation>Ejecutar un comando, sin necesidad de pantalla</translation>
    </message>
    <message>
        <source>Show a command&apos;s arguments and options</source>
        <translation>Mostrar los argumentos y las opciones de un comando</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Comandos:</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 refused or errors found, 2 wrong usage.</source>
        <translation>Código de salida: 0 hecho, 1 rechazado o con errores, 2 uso incorrecto.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Falta %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many.</source>
        <translation>Sobra el argumento «%1».</translation>
    </message>
    <message>
        <source>Argument %1 is empty.</source>
        <translation>El argumento %1 está vacío.</translation>
    </message>
    <message>
        <source>--%1 can be given only once.</source>
        <translation>--%1 solo se puede indicar una vez.</translation>
    </message>
    <message>
        <source>The command %1 has no option --%2.</source>
        <translation>El comando %1 no tiene la opción --%2.</translation>
    </message>
    <message>
        <source>There is no such world. Create it first with &quot;sheetsmith new&quot;.</source>
        <translation>Ese mundo no existe. Créalo primero con «sheetsmith new».</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a kind of document. Write a type as Actor or Actor.npc.</source>
        <translation>«%1» no es una clase de documento. Escribe el tipo como Actor o Actor.npc.</translation>
    </message>
    <message>
        <source>%1 needs a subtype.</source>
        <translation>%1 necesita un subtipo.</translation>
    </message>
    <message>
        <source>This world has no type %1.</source>
        <translation>Este mundo no tiene el tipo %1.</translation>
    </message>
    <message>
        <source>The world has: %1.</source>
        <translation>El mundo tiene: %1.</translation>
    </message>
    <message>
        <source>Several packs are named &quot;%1&quot;. Choose one of: %2.</source>
        <translation>Hay varios compendios llamados «%1». Elige entre: %2.</translation>
    </message>
    <message>
        <source>There is no pack named &quot;%1&quot;.</source>
        <translation>No hay ningún compendio llamado «%1».</translation>
    </message>
    <message>
        <source>error</source>
        <translation>error</translation>
    </message>
    <message>
        <source>note</source>
        <translation>aviso</translation>
    </message>
    <message>
        <source>Errors: %1, notes: %2</source>
        <translation>Errores: %1, avisos: %2</translation>
    </message>
    <message>
        <source>(in no enabled package)</source>
        <translation>(en ningún paquete activo)</translation>
    </message>
    <message>
        <source>There is no such folder.</source>
        <translation>Esa carpeta no existe.</translation>
    </message>
    <message>
        <source>--%1 needs a folder with a %2.</source>
        <translation>--%1 necesita una carpeta con un %2.</translation>
    </message>
    <message>
        <source>The package %1 is given twice.</source>
        <translation>El paquete %1 se ha indicado dos veces.</translation>
    </message>
    <message>
        <source>on</source>
        <translation>activado</translation>
    </message>
    <message>
        <source>off</source>
        <translation>desactivado</translation>
    </message>
    <message>
        <source>The sample world brings its own system and module.</source>
        <translation>El mundo de ejemplo trae su propio sistema y su propio módulo.</translation>
    </message>
    <message>
        <source>%1 cannot be turned both on and off.</source>
        <translation>%1 no se puede activar y desactivar a la vez.</translation>
    </message>
    <message>
        <source>This world has no package &quot;%1&quot;.</source>
        <translation>Este mundo no tiene el paquete «%1».</translation>
    </message>
    <message>
        <source>%1 cannot be turned off: %2</source>
        <translation>No se puede desactivar %1: %2</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>No hay nada que deshacer.</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Deshecho: %1</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>No hay nada que rehacer.</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Rehecho: %1</translation>
    </message>
    <message>
        <source>The file cannot be read: %1</source>
        <translation>No se puede leer el archivo: %1</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB.</source>
        <translation>El archivo supera los %1 MB.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1</source>
        <translation>No se puede escribir el archivo: %1</translation>
    </message>
    <message>
        <source>The text is damaged %1.</source>
        <translation>El texto no es %1 válido.</translation>
    </message>
    <message>
        <source>The text is not UTF-8 or UTF-16. Save it as UTF-8.</source>
        <translation>El texto no es UTF-8 ni UTF-16. Guárdalo como UTF-8.</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1</source>
        <translation>Esto no es JSON válido: %1</translation>
    </message>
    <message>
        <source>The data is nested deeper than %1 levels.</source>
        <translation>Los datos tienen más de %1 niveles de anidación.</translation>
    </message>
    <message>
        <source>it is empty.</source>
        <translation>está vacío.</translation>
    </message>
    <message>
        <source>it ends too early.</source>
        <translation>termina antes de tiempo.</translation>
    </message>
    <message>
        <source>no comma may stand before the closing %1.</source>
        <translation>no puede haber una coma antes del %1 de cierre.</translation>
    </message>
    <message>
        <source>comments are not allowed.</source>
        <translation>no se admiten comentarios.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>Cancelado. No se cambió nada.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>línea %1</translation>
    </message>
    <message>
        <source>Unsafe HTML was removed: %1.</source>
        <translation>Se quitó HTML inseguro: %1.</translation>
    </message>
    <message>
        <source>This leads outside the folder of the export.</source>
        <translation>Esto lleva fuera de la carpeta de exportación.</translation>
    </message>
    <message>
        <source>No document of the world belongs to this file. It was left as it is.</source>
        <translation>Ningún documento del mundo corresponde a este archivo. Se dejó como estaba.</translation>
    </message>
    <message>
        <source>This is the world&apos;s own file.</source>
        <translation>Este es el archivo del propio mundo.</translation>
    </message>
    <message>
        <source>There is no pack %1.</source>
        <translation>No existe el compendio %1.</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n archivo</numerusform>
            <numerusform>%n archivos</numerusform>
        </translation>
    </message>
    <message>
        <source>This world&apos;s system is %1, so %2 was added but not turned on.</source>
        <translation>El sistema de este mundo es %1, así que %2 se añadió pero no se activó.</translation>
    </message>
    <message>
        <source>%1 is not allowed as a pack&apos;s name.</source>
        <translation>%1 no se admite como nombre de un compendio.</translation>
    </message>
    <message>
        <source>The pack %1 has the type %2, which is no kind of document.</source>
        <translation>El compendio %1 tiene el tipo %2, que no es una clase de documento.</translation>
    </message>
    <message>
        <source>%1 is not the key of a top-level document.</source>
        <translation>%1 no es la clave de un documento de primer nivel.</translation>
    </message>
    <message>
        <source>This is not a Foundry document: it has no _key, and its fields fit no kind of document.</source>
        <translation>Esto no es un documento de Foundry: no tiene _key y sus campos no corresponden a ninguna clase de documento.</translation>
    </message>
    <message>
        <source>Expected an id of letters and digits, but found %1.</source>
        <translation>Se esperaba un ID de letras y dígitos, pero se encontró %1.</translation>
    </message>
    <message>
        <source>It had no id, and was given %1.</source>
        <translation>No tenía ID y se le asignó %1.</translation>
    </message>
    <message>
        <source>The file holds no document.</source>
        <translation>El archivo no contiene ningún documento.</translation>
    </message>
    <message>
        <source>Expected a document, but found %1.</source>
        <translation>Se esperaba un documento, pero se encontró %1.</translation>
    </message>
    <message>
        <source>The folder cannot be written: %1</source>
        <translation>No se puede escribir en la carpeta: %1</translation>
    </message>
    <message>
        <source>The folder cannot be created.</source>
        <translation>No se puede crear la carpeta.</translation>
    </message>
    <message>
        <source>The file holds no data.</source>
        <translation>El archivo no contiene datos.</translation>
    </message>
    <message>
        <source>A second YAML document begins here, but a file can hold only one.</source>
        <translation>Aquí empieza un segundo documento YAML, pero un archivo solo puede contener uno.</translation>
    </message>
    <message>
        <source>This is not valid YAML: %1, in what begins on line %2.</source>
        <translation>Esto no es YAML válido: %1, en lo que empieza en la línea %2.</translation>
    </message>
    <message>
        <source>This is not valid YAML: %1.</source>
        <translation>Esto no es YAML válido: %1.</translation>
    </message>
    <message>
        <source>The tag %1 is unknown or does not suit its value.</source>
        <translation>La etiqueta %1 es desconocida o no corresponde a su valor.</translation>
    </message>
    <message>
        <source>Documents cannot hold an infinite number or “not a number” (.inf, .nan).</source>
        <translation>Los documentos no pueden contener un número infinito ni «no es un número» (.inf, .nan).</translation>
    </message>
    <message>
        <source>The key “%1” appears twice.</source>
        <translation>La clave «%1» aparece dos veces.</translation>
    </message>
    <message>
        <source>Only a mapping or a list of mappings can be merged with &lt;&lt;.</source>
        <translation>Con &lt;&lt; solo se puede combinar un mapa o una lista de mapas.</translation>
    </message>
    <message>
        <source>A key must be text, not a list or a mapping.</source>
        <translation>Una clave debe ser texto, no una lista ni un mapa.</translation>
    </message>
    <message>
        <source>A key holds half of a Unicode surrogate pair.</source>
        <translation>Una clave contiene la mitad de un par sustituto de Unicode.</translation>
    </message>
    <message>
        <source>The alias *%1 has no anchor before it.</source>
        <translation>El alias *%1 no tiene un ancla anterior.</translation>
    </message>
    <message>
        <source>The alias *%1 stands inside the value that it names.</source>
        <translation>El alias *%1 está dentro del valor al que se refiere.</translation>
    </message>
    <message>
        <source>The aliases in this file expand to more than %L1 values.</source>
        <translation>Los alias de este archivo generan más de %L1 valores.</translation>
    </message>
    <message>
        <source>The HTML has too many elements to be read.</source>
        <translation>El HTML tiene demasiados elementos para poder leerlo.</translation>
    </message>
    <message numerus="yes">
        <source>The HTML is nested deeper than %n level(s).</source>
        <translation>
            <numerusform>El HTML tiene más de %n nivel de anidación.</numerusform>
            <numerusform>El HTML tiene más de %n niveles de anidación.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>An HTML tag has more than %n attribute(s).</source>
        <translation>
            <numerusform>Una etiqueta HTML tiene más de %n atributo.</numerusform>
            <numerusform>Una etiqueta HTML tiene más de %n atributos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The HTML is larger than %1 MB.</source>
        <translation>El HTML supera los %1 MB.</translation>
    </message>
    <message>
        <source>the unfinished markup “%1”</source>
        <translation>el marcado incompleto «%1»</translation>
    </message>
    <message>
        <source>the markup inside &lt;%1&gt;</source>
        <translation>el marcado dentro de &lt;%1&gt;</translation>
    </message>
    <message>
        <source>the comment “%1”</source>
        <translation>el comentario «%1»</translation>
    </message>
    <message>
        <source>the element &lt;%1&gt;</source>
        <translation>el elemento &lt;%1&gt;</translation>
    </message>
    <message>
        <source>the attributes of the end tag &lt;/%1&gt;</source>
        <translation>los atributos de la etiqueta de cierre &lt;/%1&gt;</translation>
    </message>
    <message>
        <source>the &lt;iframe&gt; that shows “%1”</source>
        <translation>el &lt;iframe&gt; que muestra «%1»</translation>
    </message>
    <message>
        <source>the repeated attribute %1 of &lt;%2&gt;</source>
        <translation>el atributo repetido %1 de &lt;%2&gt;</translation>
    </message>
    <message>
        <source>the attribute %1 of &lt;%2&gt;</source>
        <translation>el atributo %1 de &lt;%2&gt;</translation>
    </message>
    <message>
        <source>the address “%1” of &lt;%2&gt;</source>
        <translation>la dirección «%1» de &lt;%2&gt;</translation>
    </message>
    <message>
        <source>the style “%1” of &lt;%2&gt;</source>
        <translation>el estilo «%1» de &lt;%2&gt;</translation>
    </message>
    <message>
        <source>The HTML can be read in more than one way, so it cannot be made safe.</source>
        <translation>El HTML se puede leer de varias maneras, así que no se puede hacer seguro.</translation>
    </message>
    <message>
        <source>null characters</source>
        <translation>caracteres nulos</translation>
    </message>
    <message>
        <source>The model %1 contains itself.</source>
        <translation>El modelo %1 se contiene a sí mismo.</translation>
    </message>
    <message>
        <source>There is no model named %1.</source>
        <translation>No hay ningún modelo llamado %1.</translation>
    </message>
    <message>
        <source>The name must be a kind of document and a subtype, as in Actor.character.json.</source>
        <translation>El nombre debe ser una clase de documento y un subtipo, como en Actor.character.json.</translation>
    </message>
    <message>
        <source>Expected an object of subtypes, but found %1.</source>
        <translation>Se esperaba un objeto de subtipos, pero se encontró %1.</translation>
    </message>
    <message>
        <source>Expected a list of paths, but found %1.</source>
        <translation>Se esperaba una lista de rutas, pero se encontró %1.</translation>
    </message>
    <message>
        <source>The path leads outside the package.</source>
        <translation>La ruta lleva fuera del paquete.</translation>
    </message>
    <message>
        <source>This is not a package: it has no system.json, module.json or world.json.</source>
        <translation>Esto no es un paquete: no tiene system.json, module.json ni world.json.</translation>
    </message>
    <message>
        <source>Expected an id of letters, digits, - and _, but found %1.</source>
        <translation>Se esperaba un ID de letras, dígitos, - y _, pero se encontró %1.</translation>
    </message>
    <message>
        <source>Expected %1, but found %2.</source>
        <translation>Se esperaba %1, pero se encontró %2.</translation>
    </message>
    <message>
        <source>a list of paths</source>
        <translation>una lista de rutas</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>un objeto</translation>
    </message>
    <message>
        <source>a list of tabs</source>
        <translation>una lista de pestañas</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texto</translation>
    </message>
    <message>
        <source>an object of value and label</source>
        <translation>un objeto de valores y etiquetas</translation>
    </message>
    <message>
        <source>The stored document is damaged: %1</source>
        <translation>El documento guardado está dañado: %1</translation>
    </message>
    <message>
        <source>This is a folder, not a Sheetsmith world.</source>
        <translation>Esto es una carpeta, no un mundo de Sheetsmith.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ese archivo no existe.</translation>
    </message>
    <message>
        <source>This file is not a Sheetsmith world.</source>
        <translation>Este archivo no es un mundo de Sheetsmith.</translation>
    </message>
    <message>
        <source>This world was saved by a newer Sheetsmith: its format is %1, and this program reads up to %2.</source>
        <translation>Este mundo se guardó con un Sheetsmith más reciente: su formato es el %1 y este programa lee hasta el %2.</translation>
    </message>
    <message>
        <source>The world&apos;s history is damaged.</source>
        <translation>El historial del mundo está dañado.</translation>
    </message>
    <message>
        <source>A file of this name exists already.</source>
        <translation>Ya existe un archivo con este nombre.</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Cambiar %1</translation>
    </message>
    <message>
        <source>Change %1 of %2</source>
        <translation>Cambiar %1 de %2</translation>
    </message>
    <message>
        <source>There is no folder %1 in this place.</source>
        <translation>Aquí no hay ninguna carpeta %1.</translation>
    </message>
    <message>
        <source>The folder %1 is for %2.</source>
        <translation>La carpeta %1 es para %2.</translation>
    </message>
    <message>
        <source>A folder cannot go inside itself.</source>
        <translation>Una carpeta no puede ir dentro de sí misma.</translation>
    </message>
    <message>
        <source>Folders go at most %1 levels deep.</source>
        <translation>Las carpetas admiten como máximo %1 niveles.</translation>
    </message>
    <message numerus="yes">
        <source>%n document(s)</source>
        <translation>
            <numerusform>%n documento</numerusform>
            <numerusform>%n documentos</numerusform>
        </translation>
    </message>
    <message>
        <source>A folder needs the kind of document that it holds, such as Actor or Item.</source>
        <translation>Una carpeta necesita la clase de documentos que contiene, como Actor o Item.</translation>
    </message>
    <message>
        <source>There is no kind of document named %1.</source>
        <translation>No hay ninguna clase de documento llamada %1.</translation>
    </message>
    <message>
        <source>%1 cannot hold %2.</source>
        <translation>%1 no puede contener %2.</translation>
    </message>
    <message>
        <source>%1 exist only inside another document.</source>
        <translation>Solo puede haber %1 dentro de otro documento.</translation>
    </message>
    <message>
        <source>%1 (Copy)</source>
        <translation>%1 (copia)</translation>
    </message>
    <message>
        <source>What was moved has a new UUID, so links to the old one no longer lead to it.</source>
        <translation>Lo que se movió tiene un UUID nuevo, así que los enlaces al anterior ya no funcionan.</translation>
    </message>
    <message>
        <source>Create %1</source>
        <translation>Crear %1</translation>
    </message>
    <message>
        <source>A document with this id exists already.</source>
        <translation>Ya existe un documento con este ID.</translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation>Duplicar %1</translation>
    </message>
    <message>
        <source>Copy %1</source>
        <translation>Copiar %1</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Mover %1</translation>
    </message>
    <message>
        <source>The entry cannot be moved there.</source>
        <translation>La entrada no se puede mover ahí.</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>Eliminar %1</translation>
    </message>
    <message>
        <source>The system has no type %1.</source>
        <translation>El sistema no tiene el tipo %1.</translation>
    </message>
    <message>
        <source>Another document in the same list has this id.</source>
        <translation>Otro documento de la misma lista tiene este ID.</translation>
    </message>
    <message>
        <source>Checking documents</source>
        <translation>Comprobando los documentos</translation>
    </message>
    <message>
        <source>There is no such document.</source>
        <translation>Ese documento no existe.</translation>
    </message>
    <message>
        <source>This is not a list.</source>
        <translation>Esto no es una lista.</translation>
    </message>
    <message>
        <source>The world has another kind of package with the id %1.</source>
        <translation>El mundo tiene un paquete de otra clase con el ID %1.</translation>
    </message>
    <message>
        <source>Asset Folders</source>
        <translation>Carpetas de imágenes</translation>
    </message>
    <message>
        <source>Choose File</source>
        <translation>Elegir archivo</translation>
    </message>
    <message>
        <source>This file is in none of the world&apos;s asset folders. Add “%1” to them?</source>
        <translation>Este archivo no está en ninguna carpeta de imágenes del mundo. ¿Quieres añadir «%1»?</translation>
    </message>
    <message>
        <source>Images (%1)</source>
        <translation>Imágenes (%1)</translation>
    </message>
    <message>
        <source>Choose Image</source>
        <translation>Elegir imagen</translation>
    </message>
    <message>
        <source>Images of this world</source>
        <translation>Imágenes de este mundo</translation>
    </message>
    <message>
        <source>From File…</source>
        <translation>Desde un archivo…</translation>
    </message>
    <message>
        <source>The field has changed in the meantime.</source>
        <translation>El campo ha cambiado mientras tanto.</translation>
    </message>
    <message>
        <source>The value as JSON:</source>
        <translation>El valor como JSON:</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message numerus="yes">
        <source>%n entries</source>
        <translation>
            <numerusform>%n entrada</numerusform>
            <numerusform>%n entradas</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ReferenceEditor</name>
    <message>
        <source>Choose Document</source>
        <translation>Elegir documento</translation>
    </message>
    <message>
        <source>Type the Reference…</source>
        <translation>Escribir la referencia…</translation>
    </message>
    <message>
        <source>The document&apos;s id:</source>
        <translation>ID del documento:</translation>
    </message>
    <message>
        <source>The document&apos;s UUID:</source>
        <translation>UUID del documento:</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>Abrir %1</translation>
    </message>
    <message>
        <source>%1 is not in this world.</source>
        <translation>%1 no está en este mundo.</translation>
    </message>
</context>
<context>
    <name>RenameDialog</name>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nombre:</translation>
    </message>
</context>
<context>
    <name>ReportDialog</name>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>Failed: %L1</source>
        <translation>Fallos: %L1</translation>
    </message>
    <message>
        <source>Notices: %L1</source>
        <translation>Avisos: %L1</translation>
    </message>
    <message>
        <source>Copy &amp;All</source>
        <translation>Copiar &amp;todo</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, línea %2</translation>
    </message>
    <message>
        <source>The first %L1 are shown. Copy All has the rest.</source>
        <translation>Se muestran los primeros %L1. «Copiar todo» incluye el resto.</translation>
    </message>
</context>
<context>
    <name>SetEditor</name>
    <message>
        <source>Add…</source>
        <translation>Añadir…</translation>
    </message>
    <message>
        <source>%1 (not offered)</source>
        <translation>%1 (fuera de la lista)</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Quitar %1</translation>
    </message>
    <message>
        <source>Move Earlier</source>
        <translation>Mover antes</translation>
    </message>
    <message>
        <source>Move Later</source>
        <translation>Mover después</translation>
    </message>
</context>
<context>
    <name>ShelfBuilder</name>
    <message>
        <source>All Documents</source>
        <translation>Todos los documentos</translation>
    </message>
    <message>
        <source>World</source>
        <translation>Mundo</translation>
    </message>
    <message>
        <source>Packs</source>
        <translation>Compendios</translation>
    </message>
</context>
<context>
    <name>StringEditor</name>
    <message>
        <source>Edit as Text…</source>
        <translation>Editar como texto…</translation>
    </message>
    <message>
        <source>The text may have several lines:</source>
        <translation>El texto puede tener varias líneas:</translation>
    </message>
</context>
<context>
    <name>TabPlan</name>
    <message>
        <source>Record</source>
        <translation>Metadatos</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Resumen</translation>
    </message>
</context>
<context>
    <name>WorldPaths</name>
    <message>
        <source>Sheetsmith worlds (*.sheetsmith);;All files (*)</source>
        <translation>Mundos de Sheetsmith (*.sheetsmith);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Open World</source>
        <translation>Abrir mundo</translation>
    </message>
    <message>
        <source>New World</source>
        <translation>Nuevo mundo</translation>
    </message>
</context>
<context>
    <name>sheetsmith::World</name>
    <message>
        <source>A world has only one system.</source>
        <translation>Un mundo solo tiene un sistema.</translation>
    </message>
    <message>
        <source>There is no such document in this world.</source>
        <translation>Ese documento no existe en este mundo.</translation>
    </message>
    <message>
        <source>%1 is not a UUID.</source>
        <translation>%1 no es un UUID.</translation>
    </message>
    <message>
        <source>This world has the system %1, and a world has only one.</source>
        <translation>Este mundo tiene el sistema %1, y un mundo solo tiene uno.</translation>
    </message>
    <message>
        <source>This world has no package %1.</source>
        <translation>Este mundo no tiene el paquete %1.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::BottomPanels</name>
    <message>
        <source>Panels</source>
        <translation>Paneles</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Hide the Panel</source>
        <translation>Ocultar el panel</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::Browser</name>
    <message>
        <source>Search everything</source>
        <translation>Buscar en todo</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>World and packs</source>
        <translation>Mundo y compendios</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documentos</translation>
    </message>
    <message>
        <source>Found: %L1</source>
        <translation>Resultados: %L1</translation>
    </message>
    <message>
        <source>Best %L1 hits</source>
        <translation>%L1 mejores resultados</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::CardPage</name>
    <message>
        <source>There are no fields here yet. The menu beside the name adds one.</source>
        <translation>Aquí aún no hay campos. Añade uno desde el menú junto al nombre.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DocumentCommands</name>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Abrir</translation>
    </message>
    <message>
        <source>Delete Folder</source>
        <translation>Eliminar carpeta</translation>
    </message>
    <message>
        <source>What shall become of the folder’s contents?</source>
        <translation>¿Qué quieres hacer con el contenido de la carpeta?</translation>
    </message>
    <message>
        <source>&amp;Keep Them</source>
        <translation>C&amp;onservarlo</translation>
    </message>
    <message>
        <source>&amp;Delete Them Too</source>
        <translation>&amp;Eliminarlo también</translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <translation>Copiado: %1</translation>
    </message>
    <message>
        <source>Changing the documents</source>
        <translation>Cambiando los documentos</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>No se cambió nada.</translation>
    </message>
    <message>
        <source>Done: %1. %2 undoes it.</source>
        <translation>Hecho: %1. %2 lo deshace.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DocumentList</name>
    <message>
        <source>Nothing here yet.
Create a document, or drop files to import them.</source>
        <translation>Aquí aún no hay nada.
Crea un documento o arrastra archivos para importarlos.</translation>
    </message>
    <message>
        <source>No name or text holds “%1”.</source>
        <translation>Ningún nombre ni texto contiene «%1».</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DocumentListModel</name>
    <message>
        <source>%1 in %2</source>
        <translation>%1 en %2</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DocumentPicker</name>
    <message>
        <source>Choose a Document</source>
        <translation>Elegir un documento</translation>
    </message>
    <message>
        <source>Choose: %1</source>
        <translation>Elegir: %1</translation>
    </message>
    <message>
        <source>Search names and text</source>
        <translation>Buscar en nombres y texto</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documentos</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ubicación</translation>
    </message>
    <message numerus="yes">
        <source>Type to find the other %n documents.</source>
        <translation>
            <numerusform>Escribe para encontrar %n documento más.</numerusform>
            <numerusform>Escribe para encontrar los otros %n documentos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Type to search.</source>
        <translation>Escribe para buscar.</translation>
    </message>
    <message>
        <source>No document matches.</source>
        <translation>Ningún documento coincide.</translation>
    </message>
    <message>
        <source>World</source>
        <translation>Mundo</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::Editor</name>
    <message>
        <source>The field has changed in the meantime.</source>
        <translation>El campo ha cambiado mientras tanto.</translation>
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
        <translation>sin definir</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::EmbeddedList</name>
    <message>
        <source>Nothing here yet. Create one, or drop one in.</source>
        <translation>Aquí aún no hay nada. Crea un elemento o arrastra uno.</translation>
    </message>
    <message>
        <source>Text of the selected document</source>
        <translation>Texto del documento seleccionado</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Tirada</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>Nuevo…</translation>
    </message>
    <message>
        <source>Add a Copy…</source>
        <translation>Añadir una copia…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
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
        <translation>Acciones para %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FieldView</name>
    <message>
        <source>Commands for %1</source>
        <translation>Acciones para %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::HistoryPanel</name>
    <message>
        <source>Undone</source>
        <translation>Deshecho</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documentos</translation>
    </message>
    <message>
        <source>Each change is saved at once and listed here.</source>
        <translation>Cada cambio se guarda al instante y aparece aquí.</translation>
    </message>
    <message>
        <source>Redo up to Here</source>
        <translation>Rehacer hasta aquí</translation>
    </message>
    <message>
        <source>Undo Back to Here</source>
        <translation>Deshacer hasta aquí</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::LibraryModel</name>
    <message>
        <source>Documents: %L1</source>
        <translation>Documentos: %L1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::MainWindow</name>
    <message>
        <source>My World</source>
        <translation>Mi mundo</translation>
    </message>
    <message>
        <source>The world could not be opened.</source>
        <translation>No se pudo abrir el mundo.</translation>
    </message>
    <message>
        <source>The world could not be created.</source>
        <translation>No se pudo crear el mundo.</translation>
    </message>
    <message>
        <source>Creating the sample world</source>
        <translation>Creando el mundo de ejemplo</translation>
    </message>
    <message>
        <source>The sample is yours to change. It is saved as %1</source>
        <translation>Puedes cambiar el ejemplo a tu gusto. Está guardado como %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ProblemsModel</name>
    <message>
        <source>Error</source>
        <translation>Error</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Pack</source>
        <translation>Compendio</translation>
    </message>
    <message>
        <source>Parent</source>
        <translation>Pertenece a</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ProblemsPanel</name>
    <message>
        <source>Checking…</source>
        <translation>Comprobando…</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Sin comprobar</translation>
    </message>
    <message>
        <source>Errors: %L1</source>
        <translation>Errores: %L1</translation>
    </message>
    <message>
        <source>Notes: %L1</source>
        <translation>Avisos: %L1</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Sin problemas</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>Filter the problems</source>
        <translation>Filtrar los problemas</translation>
    </message>
    <message>
        <source>Show notes</source>
        <translation>Mostrar avisos</translation>
    </message>
    <message>
        <source>A note is something that Foundry mends or drops by itself.</source>
        <translation>Un aviso señala algo que Foundry corrige o descarta por sí solo.</translation>
    </message>
    <message>
        <source>No problem matches the filter.</source>
        <translation>Ningún problema coincide con el filtro.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ProseView</name>
    <message>
        <source>Secret:</source>
        <translation>Secreto:</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::RichDocument</name>
    <message>
        <source>Text of more than %L1 characters can be edited only as source.</source>
        <translation>Un texto de más de %L1 caracteres solo se puede editar como código.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::Sheet</name>
    <message>
        <source>Further problems: %1</source>
        <translation>Otros problemas: %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::SheetBody</name>
    <message>
        <source>Parts of the sheet</source>
        <translation>Partes de la ficha</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>No field matches “%1”.</source>
        <translation>Ningún campo coincide con «%1».</translation>
    </message>
    <message>
        <source>Type more to narrow it down. Not shown: %1</source>
        <translation>Sigue escribiendo para acotar. Sin mostrar: %1</translation>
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
        <translation>Elegir imagen</translation>
    </message>
    <message>
        <source>Commands for This Document</source>
        <translation>Acciones para este documento</translation>
    </message>
    <message>
        <source>Find a field</source>
        <translation>Buscar un campo</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>Abrir %1</translation>
    </message>
    <message>
        <source>Copy UUID</source>
        <translation>Copiar UUID</translation>
    </message>
    <message>
        <source>Add Field…</source>
        <translation>Añadir campo…</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::SheetTabs</name>
    <message>
        <source>Open sheets</source>
        <translation>Fichas abiertas</translation>
    </message>
    <message>
        <source>Choose a document to see its sheet.
Each change is saved at once, and can be undone.</source>
        <translation>Elige un documento para ver su ficha.
Cada cambio se guarda al instante y se puede deshacer.</translation>
    </message>
    <message>
        <source>%1 is not in this world.</source>
        <translation>%1 no está en este mundo.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TypingEditor</name>
    <message>
        <source>Cut</source>
        <translation>Cortar</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::UndoCommands</name>
    <message>
        <source>Undoing</source>
        <translation>Deshaciendo</translation>
    </message>
    <message>
        <source>Redoing</source>
        <translation>Rehaciendo</translation>
    </message>
    <message>
        <source>That could not be undone.</source>
        <translation>No se pudo deshacer.</translation>
    </message>
    <message>
        <source>That could not be redone.</source>
        <translation>No se pudo rehacer.</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Deshecho: %1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Rehecho: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Deshacer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rehacer: %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::WelcomePage</name>
    <message>
        <source>Look around Lantern, a small fantasy game.</source>
        <translation>Explora Lantern, un pequeño juego de fantasía.</translation>
    </message>
    <message>
        <source>Make a world from a Foundry system, module or exported files.</source>
        <translation>Crea un mundo a partir de un sistema de Foundry, un módulo o archivos exportados.</translation>
    </message>
    <message>
        <source>Go on with a world file that you have.</source>
        <translation>Continúa con un archivo de mundo que ya tengas.</translation>
    </message>
    <message>
        <source>Start with an empty world.</source>
        <translation>Empieza con un mundo vacío.</translation>
    </message>
    <message>
        <source>Edit the actors, items and spells of your tabletop game.</source>
        <translation>Edita los actores, objetos y conjuros de tu juego de rol.</translation>
    </message>
    <message>
        <source>Recent worlds</source>
        <translation>Mundos recientes</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::Workspace</name>
    <message>
        <source>That document is not in the world now.</source>
        <translation>Ese documento ya no está en el mundo.</translation>
    </message>
</context>
</TS>
