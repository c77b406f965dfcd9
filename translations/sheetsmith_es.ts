<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Access</name>
    <message>
        <source>Only a game master may do this, and nobody is logged in.</source>
        <translation>Solo un director de juego puede hacer esto, y nadie ha iniciado sesión.</translation>
    </message>
    <message>
        <source>Only a game master may do this.</source>
        <translation>Solo un director de juego puede hacer esto.</translation>
    </message>
    <message>
        <source>Only its owner or a game master may change it.</source>
        <translation>Solo su propietario o un director de juego puede cambiarlo.</translation>
    </message>
    <message>
        <source>It has fields that you may not change, so you may not delete it.</source>
        <translation>Tiene campos que no puedes cambiar, así que no puedes eliminarlo.</translation>
    </message>
    <message>
        <source>You may not change this field, so that part of the change was left out.</source>
        <translation>No puedes cambiar este campo, así que se omitió esa parte del cambio.</translation>
    </message>
    <message>
        <source>This text has secrets that you cannot see, so it was left as it is.</source>
        <translation>Este texto tiene secretos que no puedes ver, así que se dejó como estaba.</translation>
    </message>
    <message>
        <source>This list has entries that you cannot see, so it was left as it is.</source>
        <translation>Esta lista tiene entradas que no puedes ver, así que se dejó como estaba.</translation>
    </message>
    <message>
        <source>This holds something that you may not change, so it was kept.</source>
        <translation>Esto contiene algo que no puedes cambiar, así que se conservó.</translation>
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
    <message>
        <source>Export as a &amp;Module…</source>
        <translation>Exportar como &amp;módulo…</translation>
    </message>
    <message>
        <source>Export to &amp;Foundry…</source>
        <translation>Exportar a &amp;Foundry…</translation>
    </message>
    <message>
        <source>Export &amp;JSON Schemas…</source>
        <translation>Exportar es&amp;quemas JSON…</translation>
    </message>
    <message>
        <source>&amp;Write Back to Foundry…</source>
        <translation>&amp;Volcar cambios en Foundry…</translation>
    </message>
    <message>
        <source>Schema &amp;Designer…</source>
        <translation>&amp;Diseñador de esquemas…</translation>
    </message>
    <message>
        <source>New S&amp;ystem…</source>
        <translation>N&amp;uevo sistema…</translation>
    </message>
    <message>
        <source>&amp;Types and Translations…</source>
        <translation>&amp;Tipos y traducciones…</translation>
    </message>
    <message>
        <source>Mi&amp;grations…</source>
        <translation>Mi&amp;graciones…</translation>
    </message>
    <message>
        <source>Change T&amp;ype…</source>
        <translation>Cambiar &amp;tipo…</translation>
    </message>
    <message>
        <source>Refresh from &amp;Source…</source>
        <translation>Actualizar desde el ori&amp;gen…</translation>
    </message>
    <message>
        <source>Refresh &amp;All Copies in the World…</source>
        <translation>&amp;Actualizar todas las copias del mundo…</translation>
    </message>
    <message>
        <source>Open a Sap&amp;ling Project…</source>
        <translation>Abrir un proyecto de Sap&amp;ling…</translation>
    </message>
    <message>
        <source>Create Co&amp;llection…</source>
        <translation>Crear co&amp;lección…</translation>
    </message>
    <message>
        <source>&amp;Manage Users…</source>
        <translation>&amp;Gestionar usuarios…</translation>
    </message>
    <message>
        <source>O&amp;wnership…</source>
        <translation>Prop&amp;iedad…</translation>
    </message>
    <message>
        <source>&amp;View As</source>
        <translation>&amp;Ver como</translation>
    </message>
    <message>
        <source>&amp;Back to Your Own View</source>
        <translation>Volver a &amp;tu propia vista</translation>
    </message>
    <message>
        <source>&amp;Export a Player-Safe Copy…</source>
        <translation>&amp;Exportar una copia para jugadores…</translation>
    </message>
    <message>
        <source>Change Your &amp;Password…</source>
        <translation>Cambiar tu &amp;contraseña…</translation>
    </message>
    <message>
        <source>&amp;Switch User…</source>
        <translation>Cambiar de &amp;usuario…</translation>
    </message>
    <message>
        <source>Log &amp;Out</source>
        <translation>Cerrar &amp;sesión</translation>
    </message>
    <message>
        <source>Import a Spreads&amp;heet…</source>
        <translation>Importar una &amp;hoja de cálculo…</translation>
    </message>
    <message>
        <source>Find and Re&amp;place…</source>
        <translation>Buscar y &amp;sustituir…</translation>
    </message>
    <message>
        <source>Edit To&amp;gether</source>
        <translation>Editar en con&amp;junto</translation>
    </message>
    <message>
        <source>&amp;Quick Open…</source>
        <translation>Apertura &amp;rápida…</translation>
    </message>
    <message>
        <source>Ta&amp;ble</source>
        <translation>Ta&amp;bla</translation>
    </message>
    <message>
        <source>&amp;Sheet Beside the Table</source>
        <translation>&amp;Ficha junto a la tabla</translation>
    </message>
    <message>
        <source>Re&amp;visions…</source>
        <translation>Re&amp;visiones…</translation>
    </message>
    <message>
        <source>&amp;Trash…</source>
        <translation>&amp;Papelera…</translation>
    </message>
    <message>
        <source>Prune the &amp;History…</source>
        <translation>Purgar el &amp;historial…</translation>
    </message>
    <message>
        <source>&amp;Backups…</source>
        <translation>C&amp;opias de seguridad…</translation>
    </message>
</context>
<context>
    <name>ActorEffects</name>
    <message>
        <source>The change is skipped: %1</source>
        <translation>Se omite el cambio: %1</translation>
    </message>
</context>
<context>
    <name>ApplyDraftDialog</name>
    <message>
        <source>Apply the Draft</source>
        <translation>Aplicar el borrador</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>No stored value has to move, so this needs no migration.</source>
        <translation>No hay que mover ningún valor guardado, así que no hace falta migración.</translation>
    </message>
    <message>
        <source>&amp;Steps:</source>
        <translation>&amp;Pasos:</translation>
    </message>
    <message>
        <source>No document turns invalid.</source>
        <translation>Ningún documento deja de ser válido.</translation>
    </message>
    <message>
        <source>&amp;Description:</source>
        <translation>&amp;Descripción:</translation>
    </message>
    <message>
        <source>The package is kept in the world only.</source>
        <translation>El paquete solo se guarda en el mundo.</translation>
    </message>
    <message>
        <source>The package is written to %1</source>
        <translation>El paquete se escribe en %1</translation>
    </message>
    <message>
        <source>Trying the draft on the documents</source>
        <translation>Probando el borrador con los documentos</translation>
    </message>
    <message>
        <source>The draft cannot be applied.</source>
        <translation>No se puede aplicar el borrador.</translation>
    </message>
    <message>
        <source>Applying the draft</source>
        <translation>Aplicando el borrador</translation>
    </message>
    <message>
        <source>The draft was not applied, and nothing has changed.</source>
        <translation>No se aplicó el borrador y nada ha cambiado.</translation>
    </message>
    <message>
        <source>Applied. Documents changed: %1</source>
        <translation>Aplicado. Documentos cambiados: %1</translation>
    </message>
    <message>
        <source>Applied. Make documents in the main window; its File menu also exports the package to Foundry.</source>
        <translation>Aplicado. Crea documentos en la ventana principal; su menú Archivo también exporta el paquete a Foundry.</translation>
    </message>
</context>
<context>
    <name>CalculationDialog</name>
    <message>
        <source>OK</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>&amp;In each document:</source>
        <translation>En cada &amp;documento:</translation>
    </message>
    <message>
        <source>Enter or choose an entry.</source>
        <translation>Escribe o elige una entrada.</translation>
    </message>
    <message>
        <source>Write the number without thousands separators.</source>
        <translation>Escribe el número sin separadores de miles.</translation>
    </message>
    <message>
        <source>Enter a number, such as 5, or a percentage, such as 10%.</source>
        <translation>Escribe un número, como 5, o un porcentaje, como 10%.</translation>
    </message>
    <message>
        <source>Add to the set</source>
        <translation>Añadir al conjunto</translation>
    </message>
    <message>
        <source>Remove from the set</source>
        <translation>Quitar del conjunto</translation>
    </message>
    <message>
        <source>&amp;Entry:</source>
        <translation>&amp;Entrada:</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Sumar</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>Restar</translation>
    </message>
    <message>
        <source>Multiply by</source>
        <translation>Multiplicar por</translation>
    </message>
    <message>
        <source>Such as 5 or 10%</source>
        <translation>Por ejemplo, 5 o 10%</translation>
    </message>
    <message>
        <source>To the nearest whole number</source>
        <translation>Al entero más cercano</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Hacia abajo</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Hacia arriba</translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation>No redondear</translation>
    </message>
    <message>
        <source>&amp;Amount:</source>
        <translation>&amp;Cantidad:</translation>
    </message>
    <message>
        <source>&amp;Round:</source>
        <translation>&amp;Redondeo:</translation>
    </message>
</context>
<context>
    <name>CellParser</name>
    <message>
        <source>%1 is neither yes nor no.</source>
        <translation>%1 no es ni sí ni no.</translation>
    </message>
    <message>
        <source>%1 is not the JSON that this field needs, as it holds several values.</source>
        <translation>%1 no es el JSON que necesita este campo, que contiene varios valores.</translation>
    </message>
    <message>
        <source>The cell is empty, but this field needs a value.</source>
        <translation>La celda está vacía, pero este campo necesita un valor.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it names the choices %2. Write one of these instead.</source>
        <translation>%1 es ambiguo: designa las opciones %2. Escribe una de ellas en su lugar.</translation>
    </message>
</context>
<context>
    <name>ChangeKeyEditor</name>
    <message>
        <source>Type a field’s name or path</source>
        <translation>Escribe el nombre o la ruta de un campo</translation>
    </message>
    <message>
        <source>No field matches this key.</source>
        <translation>Ningún campo coincide con esta clave.</translation>
    </message>
</context>
<context>
    <name>ChangeWords</name>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Cuándo</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Prioridad</translation>
    </message>
    <message>
        <source>Before derived values</source>
        <translation>Antes de los valores derivados</translation>
    </message>
    <message>
        <source>After derived values</source>
        <translation>Tras los valores derivados</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Sumar</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>Restar</translation>
    </message>
    <message>
        <source>Multiply</source>
        <translation>Multiplicar</translation>
    </message>
    <message>
        <source>Upgrade</source>
        <translation>Mejorar</translation>
    </message>
    <message>
        <source>Downgrade</source>
        <translation>Rebajar</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Sobrescribir</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personalizado</translation>
    </message>
</context>
<context>
    <name>ChangesDialog</name>
    <message>
        <source>Write</source>
        <translation>Escribir</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Documento</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Ubicación</translation>
    </message>
    <message>
        <source>A backup is kept of everything that is replaced or removed.</source>
        <translation>Se guarda una copia de seguridad de todo lo que se sustituye o se quita.</translation>
    </message>
    <message>
        <source>What was there before is kept in:</source>
        <translation>Lo que había antes se conserva en:</translation>
    </message>
    <message>
        <source>&amp;Show the Backup</source>
        <translation>&amp;Mostrar la copia de seguridad</translation>
    </message>
    <message>
        <source>%L1 to add</source>
        <translation>%L1 por añadir</translation>
    </message>
    <message>
        <source>%L1 to change</source>
        <translation>%L1 por cambiar</translation>
    </message>
    <message>
        <source>%L1 to remove</source>
        <translation>%L1 por quitar</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>%1 (conflict)</source>
        <translation>%1 (conflicto)</translation>
    </message>
    <message>
        <source>World: %1</source>
        <translation>Mundo: %1</translation>
    </message>
    <message>
        <source>Also changed there</source>
        <translation>También cambió allí</translation>
    </message>
    <message>
        <source>More notices: %L1</source>
        <translation>Más mensajes: %L1</translation>
    </message>
    <message>
        <source>Changed both here and in Foundry: %L1</source>
        <translation>Cambiados aquí y en Foundry: %L1</translation>
    </message>
    <message>
        <source>&amp;Keep Foundry’s versions of these, and write the rest</source>
        <translation>&amp;Conservar sus versiones de Foundry y escribir el resto</translation>
    </message>
    <message>
        <source>&amp;Overwrite them with this world’s versions</source>
        <translation>&amp;Sobrescribirlos con las versiones de este mundo</translation>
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
    <name>CollectionDialog</name>
    <message>
        <source>New Collection</source>
        <translation>Nueva colección</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Crear</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nombre:</translation>
    </message>
    <message>
        <source>It starts with one empty record. The fields that you add to a record are offered in the next.</source>
        <translation>Empieza con un registro vacío. Los campos que añadas a un registro se ofrecen en el siguiente.</translation>
    </message>
    <message>
        <source>A collection’s name is one word, such as “movies”, and none of Foundry’s kinds.</source>
        <translation>El nombre de una colección es una sola palabra, como «peliculas», y no una clase de documento de Foundry.</translation>
    </message>
    <message>
        <source>There is a collection of that name already.</source>
        <translation>Ya existe una colección con ese nombre.</translation>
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
    <name>CollectionImporter</name>
    <message>
        <source>A game master now has a password, so this world will ask for a login.</source>
        <translation>Un director de juego tiene ahora contraseña, así que este mundo pedirá iniciar sesión.</translation>
    </message>
    <message>
        <source>These are records, but the file is not named after a collection. Name one as the pack.</source>
        <translation>Son registros, pero el archivo no lleva el nombre de una colección. Indica una como compendio.</translation>
    </message>
    <message>
        <source>%1 is no name for a collection.</source>
        <translation>%1 no vale como nombre de colección.</translation>
    </message>
    <message>
        <source>There is no collection %1, and strict mode allows only those that have a model.</source>
        <translation>No existe la colección %1, y el modo estricto solo permite las que tienen modelo.</translation>
    </message>
    <message>
        <source>The file holds no records.</source>
        <translation>El archivo no contiene registros.</translation>
    </message>
    <message>
        <source>Expected a record, but found %1.</source>
        <translation>Se esperaba un registro, pero se encontró %1.</translation>
    </message>
    <message>
        <source>Its id is taken by line %1 of %2.</source>
        <translation>Su id ya se usa en la línea %1 de %2.</translation>
    </message>
    <message>
        <source>Expected an id without dots or outer spaces, but found %1.</source>
        <translation>Se esperaba un id sin puntos ni espacios en los extremos, pero se encontró %1.</translation>
    </message>
    <message>
        <source>Another program&apos;s hash cannot be used, so it was left out. Set a new password.</source>
        <translation>El hash de otro programa no se puede usar y se ha omitido. Establece una contraseña nueva.</translation>
    </message>
    <message>
        <source>It has no use here, so it was left out.</source>
        <translation>Aquí no sirve, así que se ha omitido.</translation>
    </message>
    <message>
        <source>The model has no such field, so it was left out.</source>
        <translation>El modelo no tiene ese campo, así que se omitió.</translation>
    </message>
    <message>
        <source>The file %1 is missing.</source>
        <translation>Falta el archivo %1.</translation>
    </message>
    <message>
        <source>The file %1 has changed since it was exported.</source>
        <translation>El archivo %1 ha cambiado desde que se exportó.</translation>
    </message>
    <message>
        <source>This world has its own user of this name, who was kept.</source>
        <translation>Este mundo tiene su propio usuario con ese nombre, que se ha conservado.</translation>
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
    <name>ColumnsDialog</name>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Columns of the table</source>
        <translation>Columnas de la tabla</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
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
        <source>&amp;Default Columns</source>
        <translation>Columnas &amp;predeterminadas</translation>
    </message>
</context>
<context>
    <name>Comparer</name>
    <message>
        <source>A NeDB pack has no folders, so they were left out.</source>
        <translation>Un compendio NeDB no tiene carpetas, así que se omitieron.</translation>
    </message>
    <message>
        <source>Not in the world, and left as they are: %1</source>
        <translation>No están en el mundo y se dejan como están: %1</translation>
    </message>
    <message>
        <source>Changed only there, and left as they are: %1</source>
        <translation>Solo cambiaron allí y se dejan como están: %1</translation>
    </message>
    <message>
        <source>This is in the way, and is not a LevelDB database.</source>
        <translation>Esto ocupa el lugar y no es una base de datos LevelDB.</translation>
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
    <message>
        <source>Metadata</source>
        <translation>Metadatos</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Fase</translation>
    </message>
</context>
<context>
    <name>CoreHints</name>
    <message>
        <source>Source in a Pack</source>
        <translation>Origen en compendio</translation>
    </message>
    <message>
        <source>Foundry Version</source>
        <translation>Versión de Foundry</translation>
    </message>
    <message>
        <source>Created in Foundry</source>
        <translation>Creado en Foundry</translation>
    </message>
    <message>
        <source>Duplicate Of</source>
        <translation>Duplicado de</translation>
    </message>
    <message>
        <source>Exported From</source>
        <translation>Exportado de</translation>
    </message>
    <message>
        <source>Last Modified By</source>
        <translation>Último cambio de</translation>
    </message>
    <message>
        <source>Modified in Foundry</source>
        <translation>Modificado en Foundry</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Sistema</translation>
    </message>
    <message>
        <source>System Version</source>
        <translation>Versión del sistema</translation>
    </message>
    <message>
        <source>Combat</source>
        <translation>Combate</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Rondas</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Start Round</source>
        <translation>Ronda inicial</translation>
    </message>
    <message>
        <source>Start Time</source>
        <translation>Hora de inicio</translation>
    </message>
    <message>
        <source>Start Turn</source>
        <translation>Turno inicial</translation>
    </message>
    <message>
        <source>Turns</source>
        <translation>Turnos</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Linked to the Actor</source>
        <translation>Vinculado al actor</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Opacidad</translation>
    </message>
    <message>
        <source>Append a Number</source>
        <translation>Añadir un número</translation>
    </message>
    <message>
        <source>Bar 1</source>
        <translation>Barra 1</translation>
    </message>
    <message>
        <source>Bar 2</source>
        <translation>Barra 2</translation>
    </message>
    <message>
        <source>Detection Modes</source>
        <translation>Modos de detección</translation>
    </message>
    <message>
        <source>Show the Bars</source>
        <translation>Mostrar las barras</translation>
    </message>
    <message>
        <source>Show the Name</source>
        <translation>Mostrar el nombre</translation>
    </message>
    <message>
        <source>Disposition</source>
        <translation>Actitud</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Luz</translation>
    </message>
    <message>
        <source>Lock Rotation</source>
        <translation>Bloquear la rotación</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Prepend an Adjective</source>
        <translation>Anteponer un adjetivo</translation>
    </message>
    <message>
        <source>Random Image</source>
        <translation>Imagen aleatoria</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Rotación</translation>
    </message>
    <message>
        <source>Sight</source>
        <translation>Visión</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>Textura</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Anchura</translation>
    </message>
    <message>
        <source>Inherited</source>
        <translation>Heredado</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Limited</source>
        <translation>Limitado</translation>
    </message>
    <message>
        <source>Observer</source>
        <translation>Observador</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Propietario</translation>
    </message>
    <message>
        <source>Secret</source>
        <translation>Secreto</translation>
    </message>
    <message>
        <source>Hostile</source>
        <translation>Hostil</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutral</translation>
    </message>
    <message>
        <source>Friendly</source>
        <translation>Amistoso</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nunca</translation>
    </message>
    <message>
        <source>When Controlled</source>
        <translation>Al controlarlo</translation>
    </message>
    <message>
        <source>Hovered by the Owner</source>
        <translation>Si lo señala el propietario</translation>
    </message>
    <message>
        <source>Hovered by Anyone</source>
        <translation>Si lo señala cualquiera</translation>
    </message>
    <message>
        <source>Always for the Owner</source>
        <translation>Siempre para el propietario</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Siempre</translation>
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
    <name>DateEditor</name>
    <message>
        <source>Choose Date</source>
        <translation>Elegir fecha</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hoy</translation>
    </message>
</context>
<context>
    <name>DateReader</name>
    <message>
        <source>%1 is outside the years 1 to 9999.</source>
        <translation>%1 está fuera de los años 1 a 9999.</translation>
    </message>
    <message>
        <source>%1 names a time that no day has.</source>
        <translation>%1 indica una hora que no existe.</translation>
    </message>
    <message>
        <source>%1 is not a date. Write it as 2024-03-05 or as 5 March 2024.</source>
        <translation>%1 no es una fecha. Escríbela como 2024-03-05 o como 5 marzo 2024.</translation>
    </message>
    <message>
        <source>%1 names a day that the calendar does not have.</source>
        <translation>%1 indica un día que no existe en el calendario.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it could be %2. Write the year in full.</source>
        <translation>%1 es ambiguo: podría ser %2. Escribe el año completo.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it could be %2. Write the month as a word, or the year first.</source>
        <translation>%1 es ambiguo: podría ser %2. Escribe el mes con letras o el año primero.</translation>
    </message>
    <message>
        <source> or </source>
        <translation> o </translation>
    </message>
</context>
<context>
    <name>Decoration</name>
    <message>
        <source>Secret</source>
        <translation>Secreto</translation>
    </message>
    <message>
        <source>Revealed</source>
        <translation>Revelado</translation>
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
    <message>
        <source>Expected true or false, but found %1.</source>
        <translation>Se esperaba true o false, pero se encontró %1.</translation>
    </message>
    <message>
        <source>A Reference needs the name of the collection that it points into.</source>
        <translation>Un campo Reference necesita el nombre de la colección a la que apunta.</translation>
    </message>
</context>
<context>
    <name>DeleteDialog</name>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>&amp;Delete Anyway</source>
        <translation>&amp;Eliminar de todos modos</translation>
    </message>
    <message>
        <source>Other documents refer to %1.</source>
        <translation>Otros documentos hacen referencia a %1.</translation>
    </message>
    <message>
        <source>Other documents refer to what you are deleting.</source>
        <translation>Otros documentos hacen referencia a lo que vas a eliminar.</translation>
    </message>
    <message>
        <source>These references will lead nowhere. Undo mends them.</source>
        <translation>Estas referencias no llevarán a ninguna parte. Deshacer las repara.</translation>
    </message>
    <message>
        <source>Nothing was deleted.</source>
        <translation>No se eliminó nada.</translation>
    </message>
    <message>
        <source>%1 cannot be deleted while a required field points at it.</source>
        <translation>No se puede eliminar %1 mientras un campo obligatorio apunte a él.</translation>
    </message>
    <message>
        <source>These records cannot be deleted while a required field points at one of them.</source>
        <translation>No se pueden eliminar estos registros mientras un campo obligatorio apunte a alguno.</translation>
    </message>
    <message>
        <source>First make these point elsewhere, or delete them.</source>
        <translation>Primero haz que estos apunten a otro sitio, o elimínalos.</translation>
    </message>
</context>
<context>
    <name>DerivedValues</name>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>%1 stored, %2</source>
        <translation>%1 guardado, %2</translation>
    </message>
    <message>
        <source>Calculated, and never stored.</source>
        <translation>Se calcula y nunca se guarda.</translation>
    </message>
    <message>
        <source>%1 base, calculated as %2</source>
        <translation>%1 de base, calculado como %2</translation>
    </message>
</context>
<context>
    <name>DesignChooser</name>
    <message>
        <source>Schema Designer</source>
        <translation>Diseñador de esquemas</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Diseñar</translation>
    </message>
    <message>
        <source>Packages</source>
        <translation>Paquetes</translation>
    </message>
    <message>
        <source>%1 (has a draft)</source>
        <translation>%1 (tiene un borrador)</translation>
    </message>
    <message>
        <source>%1 (only a draft so far)</source>
        <translation>%1 (de momento solo un borrador)</translation>
    </message>
    <message>
        <source>A new system…</source>
        <translation>Un sistema nuevo…</translation>
    </message>
    <message>
        <source>A new module…</source>
        <translation>Un módulo nuevo…</translation>
    </message>
    <message>
        <source>New System</source>
        <translation>Nuevo sistema</translation>
    </message>
    <message>
        <source>New Module</source>
        <translation>Nuevo módulo</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Crear</translation>
    </message>
    <message>
        <source>This world has a package with this id already.</source>
        <translation>Este mundo ya tiene un paquete con este ID.</translation>
    </message>
    <message>
        <source>The models could not be taken over.</source>
        <translation>No se pudieron adoptar los modelos.</translation>
    </message>
    <message>
        <source>This package has no model files. The draft starts with models that are guessed from its documents (%1).</source>
        <translation>Este paquete no tiene archivos de modelo. El borrador parte de modelos deducidos de sus documentos (%1).</translation>
    </message>
    <message>
        <source>This package has no model files. The draft starts with the models that were read from its scripts (%1).</source>
        <translation>Este paquete no tiene archivos de modelo. El borrador parte de los modelos leídos de sus scripts (%1).</translation>
    </message>
    <message>
        <source>Apply will write them into the folder below. Choose another to leave the original as it is.</source>
        <translation>«Aplicar» los escribirá en la carpeta de abajo. Elige otra para dejar el original como está.</translation>
    </message>
    <message>
        <source>Start Designing</source>
        <translation>Empezar a diseñar</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Empezar</translation>
    </message>
    <message>
        <source>Take Over the Models</source>
        <translation>Adoptar los modelos</translation>
    </message>
    <message>
        <source>The designer could not be opened.</source>
        <translation>No se pudo abrir el diseñador.</translation>
    </message>
    <message>
        <source>The Schema Designer has a draft that is not applied yet: %1</source>
        <translation>El diseñador de esquemas tiene un borrador sin aplicar: %1</translation>
    </message>
    <message>
        <source>Which package do you want to design?</source>
        <translation>¿Qué paquete quieres diseñar?</translation>
    </message>
</context>
<context>
    <name>DesignQuestion</name>
    <message>
        <source>&amp;Key:</source>
        <translation>&amp;Clave:</translation>
    </message>
    <message>
        <source>What files, formulas and scripts call it</source>
        <translation>Su nombre en archivos, fórmulas y scripts</translation>
    </message>
    <message>
        <source>Add a Shared Model</source>
        <translation>Añadir un modelo compartido</translation>
    </message>
    <message>
        <source>Add a Subtype</source>
        <translation>Añadir un subtipo</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nombre:</translation>
    </message>
    <message>
        <source>It holds fields that several subtypes extend or embed.</source>
        <translation>Contiene campos que varios subtipos heredan o incrustan.</translation>
    </message>
    <message>
        <source>Subtype &amp;of:</source>
        <translation>Subtipo &amp;de:</translation>
    </message>
    <message>
        <source>Add a Field</source>
        <translation>Añadir un campo</translation>
    </message>
    <message>
        <source>&amp;Label:</source>
        <translation>&amp;Etiqueta:</translation>
    </message>
    <message>
        <source>K&amp;ind:</source>
        <translation>Cl&amp;ase:</translation>
    </message>
    <message>
        <source>&amp;Entries:</source>
        <translation>En&amp;tradas:</translation>
    </message>
    <message>
        <source>Turn the List into a Map</source>
        <translation>Convertir la lista en diccionario</translation>
    </message>
    <message>
        <source>Turn into a Map</source>
        <translation>Convertir en diccionario</translation>
    </message>
    <message>
        <source>A map finds each entry by a key, so no two entries of a document may have the same.</source>
        <translation>Un diccionario localiza cada entrada por una clave, así que dos entradas de un documento no pueden tener la misma.</translation>
    </message>
    <message>
        <source>The &amp;key is:</source>
        <translation>La cla&amp;ve es:</translation>
    </message>
    <message>
        <source>The entry&apos;s position</source>
        <translation>La posición de la entrada</translation>
    </message>
    <message>
        <source>Turn the Map into a List</source>
        <translation>Convertir el diccionario en lista</translation>
    </message>
    <message>
        <source>Turn into a List</source>
        <translation>Convertir en lista</translation>
    </message>
    <message>
        <source>Each entry keeps its key in this field. Leave it empty to drop the keys.</source>
        <translation>Cada entrada conserva su clave en este campo. Déjalo vacío para descartar las claves.</translation>
    </message>
    <message>
        <source>&amp;Field:</source>
        <translation>Ca&amp;mpo:</translation>
    </message>
    <message>
        <source>Remove the Field</source>
        <translation>Quitar el campo</translation>
    </message>
    <message>
        <source>Should the values of “%1” go too?</source>
        <translation>¿Eliminar también los valores de «%1»?</translation>
    </message>
    <message>
        <source>Values that are kept stay in the documents, without a field to check them. No document changes before Apply.</source>
        <translation>Los valores conservados siguen en los documentos, sin un campo que los compruebe. Ningún documento cambia antes de aplicar.</translation>
    </message>
    <message>
        <source>&amp;Keep the Values</source>
        <translation>C&amp;onservar los valores</translation>
    </message>
    <message>
        <source>&amp;Delete the Values</source>
        <translation>E&amp;liminar los valores</translation>
    </message>
    <message>
        <source>First &amp;variant:</source>
        <translation>Primera &amp;variante:</translation>
    </message>
    <message>
        <source>Add a Variant</source>
        <translation>Añadir una variante</translation>
    </message>
</context>
<context>
    <name>DesignWords</name>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Yes or no</source>
        <translation>Sí o no</translation>
    </message>
    <message>
        <source>Rich text</source>
        <translation>Texto con formato</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Lista</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Conjunto</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Diccionario</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Variantes</translation>
    </message>
    <message>
        <source>Shared model</source>
        <translation>Modelo compartido</translation>
    </message>
    <message>
        <source>Link to a document</source>
        <translation>Enlace a un documento</translation>
    </message>
    <message>
        <source>File path</source>
        <translation>Ruta de archivo</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Ángulo</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Opacidad</translation>
    </message>
    <message>
        <source>Hue</source>
        <translation>Tono</translation>
    </message>
    <message>
        <source>Sort order</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>JSON text</source>
        <translation>Texto JSON</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Id of a world document</source>
        <translation>ID de un documento del mundo</translation>
    </message>
    <message>
        <source>Free object</source>
        <translation>Objeto libre</translation>
    </message>
    <message>
        <source>Anything</source>
        <translation>Cualquier valor</translation>
    </message>
    <message>
        <source>Embedded documents</source>
        <translation>Documentos incrustados</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Obligatorio</translation>
    </message>
    <message>
        <source>May have no value</source>
        <translation>Puede no tener valor</translation>
    </message>
    <message>
        <source>Starts as</source>
        <translation>Valor inicial</translation>
    </message>
    <message>
        <source>Read-only in Foundry</source>
        <translation>De solo lectura en Foundry</translation>
    </message>
    <message>
        <source>For game masters only</source>
        <translation>Solo para directores de juego</translation>
    </message>
    <message>
        <source>Stored, not calculated</source>
        <translation>Guardado, no calculado</translation>
    </message>
    <message>
        <source>Label key</source>
        <translation>Clave de la etiqueta</translation>
    </message>
    <message>
        <source>Hint key</source>
        <translation>Clave de la ayuda</translation>
    </message>
    <message>
        <source>Example key</source>
        <translation>Clave del ejemplo</translation>
    </message>
    <message>
        <source>Error message</source>
        <translation>Mensaje de error</translation>
    </message>
    <message>
        <source>Checked by function</source>
        <translation>Función de comprobación</translation>
    </message>
    <message>
        <source>Only a guide: refuses nothing</source>
        <translation>Solo orientativo: no rechaza nada</translation>
    </message>
    <message>
        <source>Shown only where present</source>
        <translation>Solo se muestra si existe</translation>
    </message>
    <message>
        <source>Holds values of several kinds</source>
        <translation>Contiene valores de varias clases</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Incremento</translation>
    </message>
    <message>
        <source>Whole numbers only</source>
        <translation>Solo números enteros</translation>
    </message>
    <message>
        <source>Greater than 0</source>
        <translation>Mayor que 0</translation>
    </message>
    <message>
        <source>Wraps around</source>
        <translation>Cíclico</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>Usual keys</source>
        <translation>Claves habituales</translation>
    </message>
    <message>
        <source>May be blank</source>
        <translation>Puede quedar en blanco</translation>
    </message>
    <message>
        <source>Trim spaces</source>
        <translation>Recortar espacios</translation>
    </message>
    <message>
        <source>Searched in Foundry</source>
        <translation>Incluido en la búsqueda de Foundry</translation>
    </message>
    <message>
        <source>Starts as a random id</source>
        <translation>Empieza como un ID aleatorio</translation>
    </message>
    <message>
        <source>File types</source>
        <translation>Tipos de archivo</translation>
    </message>
    <message>
        <source>May hold the file itself</source>
        <translation>Puede contener el propio archivo</translation>
    </message>
    <message>
        <source>May hold wildcards</source>
        <translation>Puede contener comodines</translation>
    </message>
    <message>
        <source>May be a virtual path</source>
        <translation>Puede ser una ruta virtual</translation>
    </message>
    <message>
        <source>Kind of document</source>
        <translation>Clase de documento</translation>
    </message>
    <message>
        <source>Read as the id alone</source>
        <translation>Se lee solo como ID</translation>
    </message>
    <message>
        <source>Target is embedded</source>
        <translation>El destino está incrustado</translation>
    </message>
    <message>
        <source>May be relative</source>
        <translation>Puede ser relativo</translation>
    </message>
    <message>
        <source>Must be serializable</source>
        <translation>Debe ser serializable</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Accepts other keys</source>
        <translation>Acepta otras claves</translation>
    </message>
    <message>
        <source>Text prefixes</source>
        <translation>Prefijos de los textos</translation>
    </message>
    <message>
        <source>Foundry converts older data</source>
        <translation>Foundry convierte los datos antiguos</translation>
    </message>
    <message>
        <source>Scripts</source>
        <translation>Scripts</translation>
    </message>
    <message>
        <source>Pattern for keys</source>
        <translation>Patrón de las claves</translation>
    </message>
    <message>
        <source>Dots in keys nest</source>
        <translation>Los puntos anidan las claves</translation>
    </message>
    <message>
        <source>May be empty</source>
        <translation>Puede estar vacío</translation>
    </message>
    <message>
        <source>Exact length</source>
        <translation>Longitud exacta</translation>
    </message>
    <message>
        <source>Holds one document</source>
        <translation>Contiene un solo documento</translation>
    </message>
    <message>
        <source>Rename %1 to %2</source>
        <translation>Renombrar %1 como %2</translation>
    </message>
    <message>
        <source>Move %1 to %2</source>
        <translation>Mover %1 a %2</translation>
    </message>
    <message>
        <source>Delete the values of %1</source>
        <translation>Eliminar los valores de %1</translation>
    </message>
    <message>
        <source>Rename the subtype to %1</source>
        <translation>Renombrar el subtipo como %1</translation>
    </message>
    <message>
        <source>Turn the list %1 into a map</source>
        <translation>Convertir la lista %1 en diccionario</translation>
    </message>
    <message>
        <source>Turn the list %1 into a map by %2</source>
        <translation>Convertir la lista %1 en diccionario por %2</translation>
    </message>
    <message>
        <source>Turn the map %1 into a list</source>
        <translation>Convertir el diccionario %1 en lista</translation>
    </message>
    <message>
        <source>Replace values of %1: %2</source>
        <translation>Sustituir valores de %1: %2</translation>
    </message>
    <message>
        <source>Convert %1 to a number</source>
        <translation>Convertir %1 en número</translation>
    </message>
    <message>
        <source>Convert %1 to yes or no</source>
        <translation>Convertir %1 en sí o no</translation>
    </message>
    <message>
        <source>Convert %1 to text</source>
        <translation>Convertir %1 en texto</translation>
    </message>
    <message>
        <source>Convert %1 to a list</source>
        <translation>Convertir %1 en lista</translation>
    </message>
    <message>
        <source>Convert %1 to a single value</source>
        <translation>Convertir %1 en un solo valor</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Cambiar %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Stored file</source>
        <translation>Archivo guardado</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Link to a record</source>
        <translation>Enlace a un registro</translation>
    </message>
    <message>
        <source>No two may be the same</source>
        <translation>Debe ser único</translation>
    </message>
    <message>
        <source>Refuses instead of correcting</source>
        <translation>Rechaza en vez de corregir</translation>
    </message>
    <message>
        <source>Minimum length</source>
        <translation>Longitud mínima</translation>
    </message>
    <message>
        <source>Maximum length</source>
        <translation>Longitud máxima</translation>
    </message>
    <message>
        <source>Must be an email address</source>
        <translation>Debe ser una dirección de correo</translation>
    </message>
    <message>
        <source>May serve as a login name</source>
        <translation>Puede servir de nombre de acceso</translation>
    </message>
    <message>
        <source>Collection</source>
        <translation>Colección</translation>
    </message>
    <message>
        <source>Maximum size</source>
        <translation>Tamaño máximo</translation>
    </message>
    <message>
        <source>Minimum width</source>
        <translation>Anchura mínima</translation>
    </message>
    <message>
        <source>Maximum width</source>
        <translation>Anchura máxima</translation>
    </message>
    <message>
        <source>Minimum height</source>
        <translation>Altura mínima</translation>
    </message>
    <message>
        <source>Maximum height</source>
        <translation>Altura máxima</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Acceso</translation>
    </message>
</context>
<context>
    <name>DifferenceView</name>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Campos</translation>
    </message>
    <message>
        <source>There is no difference.</source>
        <translation>No hay ninguna diferencia.</translation>
    </message>
    <message>
        <source>Only the order or the spelling differs.</source>
        <translation>Solo cambia el orden o la forma de escribirlo.</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Removed: %1</source>
        <translation>Se quitó: %1</translation>
    </message>
    <message>
        <source>Added: %1</source>
        <translation>Se añadió: %1</translation>
    </message>
    <message>
        <source>A deleted folder</source>
        <translation>Una carpeta eliminada</translation>
    </message>
</context>
<context>
    <name>DraftEditor</name>
    <message>
        <source>%1 is not allowed as a key here.</source>
        <translation>%1 no se admite aquí como clave.</translation>
    </message>
    <message>
        <source>The key %1 is taken.</source>
        <translation>La clave %1 ya está en uso.</translation>
    </message>
    <message>
        <source>This field holds no other fields.</source>
        <translation>Este campo no contiene otros campos.</translation>
    </message>
    <message>
        <source>The field cannot be moved there.</source>
        <translation>El campo no se puede mover ahí.</translation>
    </message>
    <message>
        <source>A list or map needs a field for its entries.</source>
        <translation>Una lista o un diccionario necesita un campo para sus entradas.</translation>
    </message>
    <message>
        <source>There is no such field.</source>
        <translation>Ese campo no existe.</translation>
    </message>
    <message>
        <source>There is no field type %1.</source>
        <translation>No existe el tipo de campo %1.</translation>
    </message>
    <message>
        <source>%1 is no name for a model. Use letters, digits, - and _.</source>
        <translation>%1 no vale como nombre de modelo. Usa letras, dígitos, - y _.</translation>
    </message>
    <message>
        <source>There is a model named %1 already.</source>
        <translation>Ya hay un modelo llamado %1.</translation>
    </message>
    <message>
        <source>A model cannot change its kind of document.</source>
        <translation>Un modelo no puede cambiar de clase de documento.</translation>
    </message>
    <message>
        <source>This subtype belongs to another package.</source>
        <translation>Este subtipo pertenece a otro paquete.</translation>
    </message>
    <message>
        <source>The values of a field cannot follow it into or out of the entries of a list or map.</source>
        <translation>Los valores de un campo no pueden acompañarlo al entrar o salir de las entradas de una lista o un diccionario.</translation>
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
    <message>
        <source>This field is kept automatically, so its value was left out.</source>
        <translation>Este campo se mantiene automáticamente, así que se omitió su valor.</translation>
    </message>
    <message>
        <source>This field is kept automatically, and cannot be changed.</source>
        <translation>Este campo se mantiene automáticamente y no se puede cambiar.</translation>
    </message>
</context>
<context>
    <name>DryRunDialog</name>
    <message>
        <source>Dry Run</source>
        <translation>Simulación</translation>
    </message>
    <message>
        <source>&amp;Migrate</source>
        <translation>&amp;Migrar</translation>
    </message>
    <message>
        <source>Nothing is written yet. Migrating makes a backup first, and can be undone.</source>
        <translation>Aún no se ha escrito nada. Al migrar se hace antes una copia de seguridad, y se puede deshacer.</translation>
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
    <message>
        <source>This field is calculated, so it takes no input.</source>
        <translation>Este campo se calcula, así que no se puede editar.</translation>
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
        <source>The export failed.</source>
        <translation>La exportación falló.</translation>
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
    <message>
        <source>With errors, listed under Problems: %L1.</source>
        <translation>Con errores, listados en Problemas: %L1.</translation>
    </message>
</context>
<context>
    <name>Explainer</name>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>at least %1 by %2</source>
        <translation>al menos %1 por %2</translation>
    </message>
    <message>
        <source>at most %1 by %2</source>
        <translation>como máximo %1 por %2</translation>
    </message>
    <message>
        <source>set to %1 by %2</source>
        <translation>fijado en %1 por %2</translation>
    </message>
    <message>
        <source>%1 base</source>
        <translation>%1 de base</translation>
    </message>
    <message>
        <source>calculated as %1</source>
        <translation>calculado como %1</translation>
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
        <source>LevelDB (Foundry 11 and later)</source>
        <translation>LevelDB (Foundry 11 y posteriores)</translation>
    </message>
    <message>
        <source>NeDB (Foundry 10 and earlier)</source>
        <translation>NeDB (Foundry 10 y anteriores)</translation>
    </message>
    <message>
        <source>Each pack becomes a database folder.</source>
        <translation>Cada compendio se convierte en una carpeta de base de datos.</translation>
    </message>
    <message>
        <source>Each pack becomes a .db file.</source>
        <translation>Cada compendio se convierte en un archivo .db.</translation>
    </message>
    <message>
        <source>Each pack gets a folder, and each document a file.</source>
        <translation>Una carpeta por compendio y un archivo por documento.</translation>
    </message>
    <message>
        <source>JSON Lines (records only)</source>
        <translation>JSON Lines (solo registros)</translation>
    </message>
    <message>
        <source>Each collection becomes one file.</source>
        <translation>Cada colección se convierte en un archivo.</translation>
    </message>
    <message>
        <source>Records are left out.</source>
        <translation>Los registros se omiten.</translation>
    </message>
    <message>
        <source>Records in &amp;MongoDB’s form, with $oid and $date</source>
        <translation>Registros en el formato de &amp;MongoDB, con $oid y $date</translation>
    </message>
    <message>
        <source>CSV (for spreadsheets)</source>
        <translation>CSV (para hojas de cálculo)</translation>
    </message>
    <message>
        <source>TSV (for spreadsheets, with tabs)</source>
        <translation>TSV (para hojas de cálculo, con tabuladores)</translation>
    </message>
    <message>
        <source>Each pack becomes one file, with a row for each document. Edit it, and import it again.</source>
        <translation>Cada compendio pasa a ser un archivo, con una fila por documento. Edítalo y vuelve a importarlo.</translation>
    </message>
    <message>
        <source>&amp;Decimal commas, as Excel expects in much of Europe</source>
        <translation>Comas &amp;decimales, como espera Excel en gran parte de Europa</translation>
    </message>
</context>
<context>
    <name>ExportJobs</name>
    <message>
        <source>Export finished. %1, in %2</source>
        <translation>Exportación terminada. %1, en %2</translation>
    </message>
    <message>
        <source>Nothing in this world comes from a database or source tree that is still there. Use Export, or Export as a Module.</source>
        <translation>Nada de este mundo procede de una base de datos o carpeta de origen que aún exista. Usa «Exportar» o «Exportar como módulo».</translation>
    </message>
    <message>
        <source>There is nothing to write back: Foundry has all of this world’s changes.</source>
        <translation>No hay nada que volcar: Foundry ya tiene todos los cambios de este mundo.</translation>
    </message>
    <message>
        <source>Writing back finished. %1.</source>
        <translation>Volcado terminado. %1.</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportando</translation>
    </message>
    <message>
        <source>The module is written. Packs: %L1, documents: %L2, in %3</source>
        <translation>Módulo escrito. Compendios: %L1, documentos: %L2, en %3</translation>
    </message>
    <message>
        <source>%1 export</source>
        <translation>%1 exportado</translation>
    </message>
    <message>
        <source>Written: %L1, removed: %L2, up to date: %L3</source>
        <translation>Escritos: %L1, quitados: %L2, al día: %L3</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>No se escribió nada.</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was written.</source>
        <translation>Cancelado. No se escribió nada.</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Comparando</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Escribiendo</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Write Back to Foundry</source>
        <translation>Volcar cambios en Foundry</translation>
    </message>
    <message>
        <source>Export as a Module</source>
        <translation>Exportar como módulo</translation>
    </message>
    <message>
        <source>%1 Homebrew</source>
        <translation>%1 casero</translation>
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
    <message>
        <source>The model has no such field, so the system converts or drops it on loading.</source>
        <translation>El modelo no tiene ese campo, así que el sistema lo convierte o lo descarta al cargar.</translation>
    </message>
    <message>
        <source>This field is calculated, not stored, so its value is ignored.</source>
        <translation>Este campo se calcula, no se guarda, así que su valor se ignora.</translation>
    </message>
    <message>
        <source>%1 is in an older form, which is left for the system to convert on loading.</source>
        <translation>%1 tiene una forma antigua, que el sistema deberá convertir al cargar.</translation>
    </message>
    <message>
        <source>the name of a function that the model&apos;s script exports</source>
        <translation>el nombre de una función que exporte el script del modelo</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>Creado</translation>
    </message>
    <message>
        <source>Created By</source>
        <translation>Creado por</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Modificado</translation>
    </message>
    <message>
        <source>Modified By</source>
        <translation>Modificado por</translation>
    </message>
    <message>
        <source>%1 is not a list.</source>
        <translation>%1 no es una lista.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>a number of characters</source>
        <translation>un número de caracteres</translation>
    </message>
    <message>
        <source>a number of bytes, or a size such as &quot;500K&quot; or &quot;1M&quot;</source>
        <translation>un número de bytes o un tamaño como &quot;500K&quot; o &quot;1M&quot;</translation>
    </message>
    <message>
        <source>a number of pixels</source>
        <translation>un número de píxeles</translation>
    </message>
    <message>
        <source>media types, known extensions, or the groups archive, image, video, audio, document and font</source>
        <translation>tipos de medio, extensiones conocidas o los grupos archive, image, video, audio, document y font</translation>
    </message>
    <message>
        <source>the name of a collection</source>
        <translation>el nombre de una colección</translation>
    </message>
    <message>
        <source>a role, or an object with the roles &quot;r&quot; and &quot;w&quot;</source>
        <translation>un rol o un objeto con los roles &quot;r&quot; y &quot;w&quot;</translation>
    </message>
    <message>
        <source>%1 is not a file that the world stores. On the command line, add one with @ before its path.</source>
        <translation>%1 no es un archivo guardado en el mundo. En la línea de comandos, añade uno con @ delante de su ruta.</translation>
    </message>
    <message>
        <source>The content of %1 is %2, but this field takes only: %3.</source>
        <translation>El contenido de %1 es %2, pero este campo solo admite: %3.</translation>
    </message>
    <message>
        <source>%1 is too large: it has %2 bytes, and the maximum is %3.</source>
        <translation>%1 es demasiado grande: tiene %2 bytes y el máximo es %3.</translation>
    </message>
    <message>
        <source>%1 is too narrow: it has %2 pixels, and the minimum is %3.</source>
        <translation>La imagen %1 es demasiado estrecha: tiene %2 píxeles y el mínimo es %3.</translation>
    </message>
    <message>
        <source>%1 is too wide: it has %2 pixels, and the maximum is %3.</source>
        <translation>La imagen %1 es demasiado ancha: tiene %2 píxeles y el máximo es %3.</translation>
    </message>
    <message>
        <source>%1 is too low: it has %2 pixels, and the minimum is %3.</source>
        <translation>La imagen %1 es demasiado baja: tiene %2 píxeles y el mínimo es %3.</translation>
    </message>
    <message>
        <source>%1 is too high: it has %2 pixels, and the maximum is %3.</source>
        <translation>La imagen %1 es demasiado alta: tiene %2 píxeles y el máximo es %3.</translation>
    </message>
    <message>
        <source>The image %1 is damaged: its size cannot be read.</source>
        <translation>La imagen %1 está dañada: no se puede leer su tamaño.</translation>
    </message>
    <message>
        <source>%1 is less than the minimum of %2.</source>
        <translation>%1 es menor que el mínimo de %2.</translation>
    </message>
    <message>
        <source>%1 is more than the maximum of %2.</source>
        <translation>%1 es mayor que el máximo de %2.</translation>
    </message>
    <message>
        <source>%1 is neither true nor false.</source>
        <translation>%1 no es true ni false.</translation>
    </message>
    <message>
        <source>The text is too short: minimum length %1.</source>
        <translation>El texto es demasiado corto: longitud mínima %1.</translation>
    </message>
    <message>
        <source>The text is too long: maximum length %1.</source>
        <translation>El texto es demasiado largo: longitud máxima %1.</translation>
    </message>
    <message>
        <source>%1 is not an email address.</source>
        <translation>%1 no es una dirección de correo.</translation>
    </message>
</context>
<context>
    <name>FieldFunctions</name>
    <message>
        <source>No script of this model that could be loaded exports the function %1.</source>
        <translation>Ninguno de los scripts de este modelo que se pudieron cargar exporta la función %1.</translation>
    </message>
    <message>
        <source>The function %1 gives no valid initial value: %2</source>
        <translation>La función %1 no da un valor inicial válido: %2</translation>
    </message>
    <message>
        <source>%1 is not allowed here.</source>
        <translation>%1 no se permite aquí.</translation>
    </message>
    <message>
        <source>These values do not go together.</source>
        <translation>Estos valores son incompatibles.</translation>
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
    <name>FilePreview</name>
    <message>
        <source>This file cannot be shown here. Save it to open it in another program.</source>
        <translation>Este archivo no se puede mostrar aquí. Guárdalo para abrirlo con otro programa.</translation>
    </message>
    <message>
        <source>… Save the file to read the rest.</source>
        <translation>… Guarda el archivo para leer el resto.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Guardar como…</translation>
    </message>
    <message>
        <source>Save File</source>
        <translation>Guardar archivo</translation>
    </message>
</context>
<context>
    <name>Filter</name>
    <message>
        <source>Expected &quot;and&quot; or &quot;or&quot;. A value of several words needs quotes.</source>
        <translation>Se esperaba «and» u «or». Un valor de varias palabras necesita comillas.</translation>
    </message>
    <message>
        <source>At character %1 of the filter: %2</source>
        <translation>En el carácter %1 del filtro: %2</translation>
    </message>
    <message>
        <source>At the end of the filter: %1</source>
        <translation>Al final del filtro: %1</translation>
    </message>
    <message>
        <source>Expected a closing parenthesis.</source>
        <translation>Se esperaba un paréntesis de cierre.</translation>
    </message>
    <message>
        <source>A quote is not closed.</source>
        <translation>Hay unas comillas sin cerrar.</translation>
    </message>
    <message>
        <source>Expected the path of a field, such as name or system.level.</source>
        <translation>Se esperaba la ruta de un campo, como name o system.level.</translation>
    </message>
    <message>
        <source>Expected a value.</source>
        <translation>Se esperaba un valor.</translation>
    </message>
    <message>
        <source>Expected one of: %1.</source>
        <translation>Se esperaba uno de estos: %1.</translation>
    </message>
    <message>
        <source>The filter is nested deeper than %1 levels.</source>
        <translation>El filtro tiene más de %1 niveles de anidamiento.</translation>
    </message>
</context>
<context>
    <name>FormulaReader</name>
    <message>
        <source>%1 does not give a finite number.</source>
        <translation>%1 no da un número finito.</translation>
    </message>
    <message>
        <source>%1 has no value.</source>
        <translation>%1 no tiene valor.</translation>
    </message>
    <message>
        <source>%1 needs dice, which are not rolled here.</source>
        <translation>%1 necesita dados, y aquí no se tiran.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 no es un número.</translation>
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
        <source>Write…</source>
        <translation>Escribir…</translation>
    </message>
    <message>
        <source>The field has changed in the meantime.</source>
        <translation>El campo ha cambiado mientras tanto.</translation>
    </message>
    <message>
        <source>“%1” was also changed elsewhere. Both changes are kept.</source>
        <translation>«%1» también se cambió en otro lugar. Se conservan ambos cambios.</translation>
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
        <source>Import a Folder</source>
        <translation>Importar una carpeta</translation>
    </message>
    <message>
        <source>Import Files</source>
        <translation>Importar archivos</translation>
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
    <message>
        <source>%1 (collection)</source>
        <translation>%1 (colección)</translation>
    </message>
    <message>
        <source>The collection of the file’s name, or else the world</source>
        <translation>La colección con el nombre del archivo o, si no, el mundo</translation>
    </message>
    <message>
        <source>Choose a pack or a collection, or type the name of a new one. Systems and modules bring their own, and a file of records may be named after its collection.</source>
        <translation>Elige un compendio o una colección, o escribe un nombre nuevo. Los sistemas y módulos traen los suyos, y un archivo de registros puede llevar el nombre de su colección.</translation>
    </message>
    <message>
        <source>The folder of a Foundry system, module, world or pack, a .db file, JSON, YAML or CSV files, a Sapling project, or records as JSON or JSON Lines. Documents that are here already are updated.</source>
        <translation>La carpeta de un sistema, módulo, mundo o compendio de Foundry, un archivo .db, archivos JSON, YAML o CSV, un proyecto de Sapling, o registros en JSON o JSON Lines. Los documentos que ya están aquí se actualizan.</translation>
    </message>
    <message>
        <source>Documents and packs (*.json *.jsonl *.ndjson *.yml *.yaml *.db *.csv *.tsv);;All files (*)</source>
        <translation>Documentos y compendios (*.json *.jsonl *.ndjson *.yml *.yaml *.db *.csv *.tsv);;Todos los archivos (*)</translation>
    </message>
</context>
<context>
    <name>ImportPlanner</name>
    <message>
        <source>There is no such file or folder.</source>
        <translation>No existe ese archivo o carpeta.</translation>
    </message>
    <message>
        <source>Only JSON, JSON Lines, YAML and NeDB (.db) files can be imported.</source>
        <translation>Solo se pueden importar archivos JSON, JSON Lines, YAML y NeDB (.db).</translation>
    </message>
    <message>
        <source>This package has no pack %1.</source>
        <translation>Este paquete no tiene el compendio %1.</translation>
    </message>
    <message>
        <source>The folder holds no JSON or YAML files, and no database.</source>
        <translation>La carpeta no contiene archivos JSON o YAML ni una base de datos.</translation>
    </message>
</context>
<context>
    <name>Importer</name>
    <message>
        <source>Its id is taken by %1.</source>
        <translation>Su ID ya lo usa %1.</translation>
    </message>
    <message>
        <source>The pack %1 cannot hold %2.</source>
        <translation>El compendio %1 no puede contener %2.</translation>
    </message>
    <message>
        <source>It was imported without being migrated: %1</source>
        <translation>Se importó sin migrarlo: %1</translation>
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
    <name>ListChooser</name>
    <message>
        <source>Choose a List for %1</source>
        <translation>Elegir una lista para %1</translation>
    </message>
    <message>
        <source>Find a list by its name or an entry</source>
        <translation>Buscar una lista por su nombre o una entrada</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listas</translation>
    </message>
    <message>
        <source>Entries of the list</source>
        <translation>Entradas de la lista</translation>
    </message>
    <message>
        <source>Shown as</source>
        <translation>Se muestra como</translation>
    </message>
    <message>
        <source>Stored as</source>
        <translation>Se guarda como</translation>
    </message>
    <message>
        <source>Use This List</source>
        <translation>Usar esta lista</translation>
    </message>
    <message>
        <source>The list is only offered: other values stay valid.</source>
        <translation>La lista es solo una sugerencia: otros valores siguen siendo válidos.</translation>
    </message>
    <message>
        <source>Choose List…</source>
        <translation>Elegir lista…</translation>
    </message>
    <message>
        <source>Use No List</source>
        <translation>No usar ninguna lista</translation>
    </message>
    <message>
        <source>Find List Automatically</source>
        <translation>Buscar la lista automáticamente</translation>
    </message>
</context>
<context>
    <name>LoginDialog</name>
    <message>
        <source>Log In to %1</source>
        <translation>Iniciar sesión en %1</translation>
    </message>
    <message>
        <source>Log In</source>
        <translation>Iniciar sesión</translation>
    </message>
    <message>
        <source> or </source>
        <translation> o </translation>
    </message>
    <message>
        <source>&amp;User:</source>
        <translation>&amp;Usuario:</translation>
    </message>
    <message>
        <source>&amp;Password:</source>
        <translation>&amp;Contraseña:</translation>
    </message>
    <message>
        <source>Go On as a &amp;Visitor</source>
        <translation>Continuar como &amp;visitante</translation>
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
    <message>
        <source>&amp;Users</source>
        <translation>&amp;Usuarios</translation>
    </message>
</context>
<context>
    <name>MigrationReader</name>
    <message>
        <source>A migration has no such key.</source>
        <translation>Una migración no tiene esa clave.</translation>
    </message>
    <message>
        <source>a list of steps</source>
        <translation>una lista de pasos</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>A migration&apos;s script must export a function named migrate.</source>
        <translation>El script de una migración debe exportar una función llamada migrate.</translation>
    </message>
    <message>
        <source>Expected %1, but found %2.</source>
        <translation>Se esperaba %1, pero se encontró %2.</translation>
    </message>
    <message>
        <source>Expected a type such as &quot;Actor.character&quot;, but found %1.</source>
        <translation>Se esperaba un tipo como &quot;Actor.character&quot;, pero se encontró %1.</translation>
    </message>
    <message>
        <source>a path such as &quot;system.hp&quot;</source>
        <translation>una ruta como &quot;system.hp&quot;</translation>
    </message>
    <message>
        <source>A step cannot change %1. Embedded documents are reached through their own type.</source>
        <translation>Un paso no puede cambiar %1. A los documentos incrustados se llega por su propio tipo.</translation>
    </message>
    <message>
        <source>Expected one of %1, but found %2.</source>
        <translation>Se esperaba uno de %1, pero se encontró %2.</translation>
    </message>
    <message>
        <source>The operation %1 needs this key.</source>
        <translation>La operación %1 necesita esta clave.</translation>
    </message>
    <message>
        <source>The operation %1 has no such key.</source>
        <translation>La operación %1 no tiene esa clave.</translation>
    </message>
    <message>
        <source>a kind and a subtype</source>
        <translation>una clase y un subtipo</translation>
    </message>
    <message>
        <source>a subtype&apos;s name</source>
        <translation>el nombre de un subtipo</translation>
    </message>
    <message>
        <source>an object of paths and values</source>
        <translation>un objeto de rutas y valores</translation>
    </message>
    <message>
        <source>another path with as many * as &quot;from&quot;</source>
        <translation>otra ruta con tantos * como &quot;from&quot;</translation>
    </message>
    <message>
        <source>an object of old and new values</source>
        <translation>un objeto de valores antiguos y nuevos</translation>
    </message>
    <message>
        <source>a key</source>
        <translation>una clave</translation>
    </message>
    <message>
        <source>A repeatable step would map the new value once more.</source>
        <translation>Un paso repetible volvería a sustituir el valor nuevo.</translation>
    </message>
    <message>
        <source>%1 has the same number.</source>
        <translation>%1 tiene el mismo número.</translation>
    </message>
    <message>
        <source>Migrations are numbered from 1 without gaps, but number %1 is missing.</source>
        <translation>Las migraciones se numeran desde 1 sin saltos, pero falta el número %1.</translation>
    </message>
</context>
<context>
    <name>MigrationView</name>
    <message>
        <source>Find a document</source>
        <translation>Buscar un documento</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Document and field</source>
        <translation>Documento y campo</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Documents that change: %L1</source>
        <translation>Documentos que cambian: %L1</translation>
    </message>
    <message>
        <source>No document changes</source>
        <translation>Ningún documento cambia</translation>
    </message>
    <message>
        <source>Fail: %L1</source>
        <translation>Fallan: %L1</translation>
    </message>
    <message>
        <source>Turn invalid: %L1</source>
        <translation>Dejan de ser válidos: %L1</translation>
    </message>
    <message>
        <source>More migrations: %L1</source>
        <translation>Más migraciones: %L1</translation>
    </message>
    <message>
        <source>No migration is needed.</source>
        <translation>No hace falta ninguna migración.</translation>
    </message>
    <message>
        <source>These fail, and stay as they are</source>
        <translation>Estos fallan y se quedan como están</translation>
    </message>
    <message>
        <source>These turn invalid, and keep their values</source>
        <translation>Estos dejan de ser válidos y conservan sus valores</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Mensajes</translation>
    </message>
    <message>
        <source>More: %L1</source>
        <translation>Más: %L1</translation>
    </message>
    <message>
        <source>These change (%L1)</source>
        <translation>Estos cambian (%L1)</translation>
    </message>
    <message>
        <source>Only the order of its keys</source>
        <translation>Solo el orden de sus claves</translation>
    </message>
</context>
<context>
    <name>MigrationsDialog</name>
    <message>
        <source>Migrations</source>
        <translation>Migraciones</translation>
    </message>
    <message>
        <source>&amp;Versions</source>
        <translation>&amp;Versiones</translation>
    </message>
    <message>
        <source>Package and migration</source>
        <translation>Paquete y migración</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versión</translation>
    </message>
    <message>
        <source>Failed documents</source>
        <translation>Documentos fallidos</translation>
    </message>
    <message>
        <source>A package’s migrations carry the documents along when its fields change. Each runs once, after a backup.</source>
        <translation>Las migraciones de un paquete adaptan los documentos cuando cambian sus campos. Cada una se ejecuta una vez, tras una copia de seguridad.</translation>
    </message>
    <message>
        <source>&amp;Log</source>
        <translation>Re&amp;gistro</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Package</source>
        <translation>Paquete</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Qué ocurrió</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Cambiados</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fallos</translation>
    </message>
    <message>
        <source>Migrations that ran together share their counts of documents.</source>
        <translation>Las migraciones ejecutadas juntas comparten sus recuentos de documentos.</translation>
    </message>
    <message>
        <source>&amp;Backups</source>
        <translation>C&amp;opias de seguridad</translation>
    </message>
    <message>
        <source>Ran migration %1</source>
        <translation>Migración %1 ejecutada</translation>
    </message>
    <message>
        <source>Retried migration %1</source>
        <translation>Migración %1 reintentada</translation>
    </message>
    <message>
        <source>Undone, back to version %1</source>
        <translation>Deshecho, vuelta a la versión %1</translation>
    </message>
    <message>
        <source>Redone, on to version %1</source>
        <translation>Rehecho, paso a la versión %1</translation>
    </message>
    <message>
        <source>Restored a backup of version %1</source>
        <translation>Copia de seguridad de la versión %1 restaurada</translation>
    </message>
    <message>
        <source>Reading the packages</source>
        <translation>Leyendo los paquetes</translation>
    </message>
    <message>
        <source>This cannot be taken from the packages’ folders.</source>
        <translation>Esto no se puede tomar de las carpetas de los paquetes.</translation>
    </message>
    <message>
        <source>With the packages as their folders have them, and the documents that failed before:</source>
        <translation>Con los paquetes tal como están en sus carpetas y los documentos que fallaron antes:</translation>
    </message>
    <message>
        <source>No migration is due.</source>
        <translation>No hay migraciones pendientes.</translation>
    </message>
    <message>
        <source>This migration has run already. Running it again would do this:</source>
        <translation>Esta migración ya se ejecutó. Repetirla haría lo siguiente:</translation>
    </message>
    <message>
        <source>&amp;Dry Run…</source>
        <translation>&amp;Simulación…</translation>
    </message>
    <message>
        <source>Retry &amp;Failed Documents</source>
        <translation>Reintentar los &amp;fallidos</translation>
    </message>
    <message>
        <source>Run &amp;Again…</source>
        <translation>Re&amp;petir…</translation>
    </message>
</context>
<context>
    <name>ModuleDialog</name>
    <message>
        <source>Export as a Module</source>
        <translation>Exportar como módulo</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation>Tít&amp;ulo:</translation>
    </message>
    <message>
        <source>&amp;Id:</source>
        <translation>&amp;ID:</translation>
    </message>
    <message>
        <source>The name of the module&apos;s folder, and part of every link into it.</source>
        <translation>El nombre de la carpeta del módulo, y parte de cada enlace a él.</translation>
    </message>
    <message>
        <source>&amp;Version:</source>
        <translation>&amp;Versión:</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>&amp;Elegir…</translation>
    </message>
    <message>
        <source>In &amp;folder:</source>
        <translation>En la &amp;carpeta:</translation>
    </message>
    <message>
        <source>In Foundry’s Data/modules it is installed at once. Links among the chosen documents will point into the module.</source>
        <translation>En Data/modules de Foundry queda instalado al instante. Los enlaces entre los documentos elegidos apuntarán al módulo.</translation>
    </message>
    <message>
        <source>Export to Folder</source>
        <translation>Exportar a una carpeta</translation>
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
        <source>That is the system’s id. Foundry could not tell the module’s packs from the system’s.</source>
        <translation>Ese es el id del sistema. Foundry no podría distinguir los compendios del módulo de los del sistema.</translation>
    </message>
</context>
<context>
    <name>ModuleReader</name>
    <message>
        <source>A script cannot import. To share functions, give them to a model that others extend.</source>
        <translation>Un script no puede importar. Para compartir funciones, ponlas en un modelo del que hereden otros.</translation>
    </message>
    <message>
        <source>Export each method by name, as in: export function prepareDerivedData() {}</source>
        <translation>Exporta cada método por su nombre, por ejemplo: export function prepareDerivedData() {}</translation>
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
    <name>NodeRuntime</name>
    <message>
        <source>Node.js %1 or later is needed, and was not found.</source>
        <translation>Hace falta Node.js %1 o posterior, y no se encontró.</translation>
    </message>
    <message>
        <source>Node.js %1 or later is needed, but this is %2.</source>
        <translation>Hace falta Node.js %1 o posterior, pero la versión instalada es %2.</translation>
    </message>
    <message>
        <source>Confined by bubblewrap and Node’s permission model: no network, no writing, and no reading of your other files.</source>
        <translation>Aislado por bubblewrap y el modelo de permisos de Node: sin red, sin escritura y sin lectura de tus otros archivos.</translation>
    </message>
    <message>
        <source>Confined by bubblewrap: no network, no writing, and no reading of your other files.</source>
        <translation>Aislado por bubblewrap: sin red, sin escritura y sin lectura de tus otros archivos.</translation>
    </message>
    <message>
        <source>Confined by Node’s permission model: no writing, and no reading of your other files. The network is not blocked.</source>
        <translation>Aislado por el modelo de permisos de Node: sin escritura y sin lectura de tus otros archivos. La red no está bloqueada.</translation>
    </message>
    <message>
        <source>Not confined: Node.js %1 has no permission model, so a harmful script could reach your files and the network.</source>
        <translation>Sin aislar: Node.js %1 no tiene modelo de permisos, así que un script dañino podría acceder a tus archivos y a la red.</translation>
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
    <name>ObjectCommands</name>
    <message>
        <source>Web Link</source>
        <translation>Enlace web</translation>
    </message>
    <message>
        <source>The web or mail address:</source>
        <translation>Dirección web o de correo:</translation>
    </message>
    <message>
        <source>An address starts with https://, http:// or mailto:.</source>
        <translation>Una dirección empieza por https://, http:// o mailto:.</translation>
    </message>
    <message>
        <source>Open Link</source>
        <translation>Abrir enlace</translation>
    </message>
    <message>
        <source>Change Address…</source>
        <translation>Cambiar dirección…</translation>
    </message>
    <message>
        <source>Remove Link</source>
        <translation>Quitar enlace</translation>
    </message>
    <message>
        <source>Change Label…</source>
        <translation>Cambiar etiqueta…</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Enlace</translation>
    </message>
    <message>
        <source>The label, or nothing for the document&apos;s name:</source>
        <translation>Etiqueta, o nada para usar el nombre del documento:</translation>
    </message>
    <message>
        <source>Change Target…</source>
        <translation>Cambiar destino…</translation>
    </message>
    <message>
        <source>Describe Image…</source>
        <translation>Describir imagen…</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>The text for those who cannot see the image:</source>
        <translation>Texto para quienes no pueden ver la imagen:</translation>
    </message>
    <message>
        <source>Image Width…</source>
        <translation>Ancho de la imagen…</translation>
    </message>
    <message>
        <source>The width in pixels, or nothing for the image&apos;s own:</source>
        <translation>Ancho en píxeles, o nada para usar el de la imagen:</translation>
    </message>
    <message>
        <source>The width must be a whole number above zero.</source>
        <translation>El ancho debe ser un número entero mayor que cero.</translation>
    </message>
</context>
<context>
    <name>OperationStep</name>
    <message>
        <source>The entry to add or take out is missing.</source>
        <translation>Falta la entrada que se debe añadir o quitar.</translation>
    </message>
    <message>
        <source>A list cannot be multiplied.</source>
        <translation>Una lista no se puede multiplicar.</translation>
    </message>
    <message>
        <source>%1 is not a list.</source>
        <translation>%1 no es una lista.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 no es un número.</translation>
    </message>
    <message>
        <source>This field holds neither a number nor a list.</source>
        <translation>Este campo no contiene ni un número ni una lista.</translation>
    </message>
    <message>
        <source>%1 is not a plain number, so nothing is calculated with it.</source>
        <translation>%1 no es un número simple, así que no se calcula nada con él.</translation>
    </message>
    <message>
        <source>The result is too large.</source>
        <translation>El resultado es demasiado grande.</translation>
    </message>
    <message>
        <source>It had no value, which counts as 0.</source>
        <translation>No tenía valor, lo que cuenta como 0.</translation>
    </message>
    <message>
        <source>Change %1 in bulk</source>
        <translation>Cambiar %1 en bloque</translation>
    </message>
    <message>
        <source>Change several fields in bulk</source>
        <translation>Cambiar varios campos en bloque</translation>
    </message>
    <message>
        <source>It has no such field, so it stays as it is.</source>
        <translation>No tiene ese campo, así que queda como está.</translation>
    </message>
    <message>
        <source>These have no such field, so they stay as they are.</source>
        <translation>Estos no tienen ese campo, así que quedan como están.</translation>
    </message>
    <message>
        <source>%1 documents of the type %2</source>
        <translation>%1 documentos del tipo %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not PATH=VALUE, PATH+=VALUE, PATH-=VALUE or PATH*=NUMBER.</source>
        <translation>«%1» no es PATH=VALUE, PATH+=VALUE, PATH-=VALUE ni PATH*=NUMBER.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number such as 1.1 or 110%.</source>
        <translation>«%1» no es un número como 1.1 o 110%.</translation>
    </message>
    <message>
        <source>Working out the changes</source>
        <translation>Calculando los cambios</translation>
    </message>
</context>
<context>
    <name>OptionInputs</name>
    <message>
        <source>Not set</source>
        <translation>Sin definir</translation>
    </message>
    <message>
        <source>Nothing to choose yet</source>
        <translation>Aún no hay nada que elegir</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>The lowest role, owner or anyone. Give two to tell reading from writing: anyone, admin</source>
        <translation>El rol mínimo, owner o anyone. Con dos se distingue entre leer y escribir: anyone, admin</translation>
    </message>
</context>
<context>
    <name>OwnershipDialog</name>
    <message>
        <source>Ownership</source>
        <translation>Propiedad</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message numerus="yes">
        <source>%n document(s)</source>
        <translation>
            <numerusform>%n documento</numerusform>
            <numerusform>%n documentos</numerusform>
        </translation>
    </message>
    <message>
        <source>Ownership of %1</source>
        <translation>Propiedad de %1</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>As the journal</source>
        <translation>Como el diario</translation>
    </message>
    <message>
        <source>As everyone</source>
        <translation>Como todos</translation>
    </message>
    <message>
        <source>Game masters own everything. Visitors get what everyone gets, but change nothing.</source>
        <translation>Los directores de juego son propietarios de todo. Los visitantes tienen el mismo acceso que todos, pero no cambian nada.</translation>
    </message>
    <message>
        <source>Change the ownership of %1</source>
        <translation>Cambiar la propiedad de %1</translation>
    </message>
    <message>
        <source>None: does not see it</source>
        <translation>Ninguno: no lo ve</translation>
    </message>
    <message>
        <source>Limited: sees its name and image</source>
        <translation>Limitado: ve su nombre y su imagen</translation>
    </message>
    <message>
        <source>Observer: reads it, without secrets</source>
        <translation>Observador: lo lee, sin los secretos</translation>
    </message>
    <message>
        <source>Owner: reads and changes it</source>
        <translation>Propietario: lo lee y lo cambia</translation>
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
        <translation>&amp;Todo</translation>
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
        <source>The &amp;users too, without their passwords</source>
        <translation>También los &amp;usuarios, sin sus contraseñas</translation>
    </message>
</context>
<context>
    <name>PackageExport</name>
    <message>
        <source>The package&apos;s own code and styles are not part of the export.</source>
        <translation>El código y los estilos propios del paquete no forman parte de la exportación.</translation>
    </message>
    <message>
        <source>The packs are not included. Export them as LevelDB into the folder &quot;packs&quot;.</source>
        <translation>Los compendios no se incluyen. Expórtalos como LevelDB a la carpeta «packs».</translation>
    </message>
    <message>
        <source>Its subtype declares no fields, so Foundry gets no class for this script.</source>
        <translation>Su subtipo no declara campos, así que Foundry no recibe ninguna clase para este script.</translation>
    </message>
</context>
<context>
    <name>PackageForm</name>
    <message>
        <source>None: keep it in the world only</source>
        <translation>Ninguna: guardarlo solo en el mundo</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>&amp;Examinar…</translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation>Tít&amp;ulo:</translation>
    </message>
    <message>
        <source>&amp;Id:</source>
        <translation>&amp;ID:</translation>
    </message>
    <message>
        <source>&amp;Version:</source>
        <translation>&amp;Versión:</translation>
    </message>
    <message>
        <source>&amp;Folder:</source>
        <translation>&amp;Carpeta:</translation>
    </message>
    <message>
        <source>Apply writes the package&apos;s files into this folder.</source>
        <translation>«Aplicar» escribe los archivos del paquete en esta carpeta.</translation>
    </message>
    <message>
        <source>The Package&apos;s Folder</source>
        <translation>Carpeta del paquete</translation>
    </message>
    <message>
        <source>This folder holds a package already.</source>
        <translation>Esta carpeta ya contiene un paquete.</translation>
    </message>
    <message>
        <source>This is a file, not a folder.</source>
        <translation>Esto es un archivo, no una carpeta.</translation>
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
        <source>Add an Image Folder</source>
        <translation>Añadir una carpeta de imágenes</translation>
    </message>
    <message>
        <source>The image folders could not be changed.</source>
        <translation>No se pudieron cambiar las carpetas de imágenes.</translation>
    </message>
    <message>
        <source>Schemas</source>
        <translation>Esquemas</translation>
    </message>
    <message>
        <source>Read &amp;Schemas…</source>
        <translation>&amp;Leer esquemas…</translation>
    </message>
    <message>
        <source>The world keeps a copy of each, which follows its folder. Turning a module off keeps all its documents and values.</source>
        <translation>El mundo guarda una copia de cada uno, que sigue a su carpeta. Al desactivar un módulo se conservan todos sus documentos y valores.</translation>
    </message>
    <message>
        <source>Model files and scripts</source>
        <translation>Archivos de modelo y scripts</translation>
    </message>
    <message>
        <source>Model files</source>
        <translation>Archivos de modelo</translation>
    </message>
    <message>
        <source>Read from its scripts</source>
        <translation>Leídos de sus scripts</translation>
    </message>
    <message>
        <source>Guessed from template.json</source>
        <translation>Deducidos de template.json</translation>
    </message>
    <message>
        <source>Guessed from documents</source>
        <translation>Deducidos de los documentos</translation>
    </message>
    <message>
        <source>Run its scripts to get the real types, labels and limits of its fields</source>
        <translation>Ejecutar sus scripts para obtener los tipos, etiquetas y límites reales de sus campos</translation>
    </message>
    <message>
        <source>Its folder is gone. Add it again from where it is now.</source>
        <translation>Su carpeta ya no está. Añádelo de nuevo desde donde esté ahora.</translation>
    </message>
    <message>
        <source>It has no scripts that declare fields.</source>
        <translation>No tiene scripts que declaren campos.</translation>
    </message>
    <message>
        <source>The module could not be turned on or off.</source>
        <translation>No se pudo activar o desactivar el módulo.</translation>
    </message>
    <message>
        <source>Add &amp;Without Them</source>
        <translation>Añadir &amp;sin ellos</translation>
    </message>
    <message>
        <source>The schemas could not be read.</source>
        <translation>No se pudieron leer los esquemas.</translation>
    </message>
    <message>
        <source>Reading schemas</source>
        <translation>Leyendo los esquemas</translation>
    </message>
    <message>
        <source>The world now has a fresh copy of %1.</source>
        <translation>El mundo tiene ahora una copia actualizada de %1.</translation>
    </message>
</context>
<context>
    <name>PlanChangesModel</name>
    <message>
        <source>%1 (new)</source>
        <translation>%1 (nuevo)</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Documento</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
</context>
<context>
    <name>PlanDialog</name>
    <message>
        <source>&amp;Apply</source>
        <translation>&amp;Aplicar</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>No se cambió nada.</translation>
    </message>
</context>
<context>
    <name>PlanRemarksModel</name>
    <message>
        <source>Line %1</source>
        <translation>Línea %1</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Documento</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Causa</translation>
    </message>
</context>
<context>
    <name>PruneDialog</name>
    <message>
        <source>Prune the History</source>
        <translation>Purgar el historial</translation>
    </message>
    <message>
        <source>&amp;Prune…</source>
        <translation>&amp;Purgar…</translation>
    </message>
    <message>
        <source>Forget changes &amp;older than</source>
        <translation>&amp;Olvidar los cambios de hace más de</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Días</translation>
    </message>
    <message>
        <source> days</source>
        <translation> días</translation>
    </message>
    <message>
        <source>Pruning makes the world&apos;s file smaller, and changes no document. The changes that it forgets can no longer be undone, their revisions go, and what they deleted leaves the trash for good.</source>
        <translation>Purgar reduce el archivo del mundo y no cambia ningún documento. Los cambios olvidados ya no se pueden deshacer, sus revisiones desaparecen y lo que eliminaron sale de la papelera para siempre.</translation>
    </message>
    <message>
        <source>No change is that old.</source>
        <translation>Ningún cambio es tan antiguo.</translation>
    </message>
    <message>
        <source>Forget these for good? This cannot be undone.</source>
        <translation>¿Olvidarlos para siempre? Esto no se puede deshacer.</translation>
    </message>
    <message>
        <source>Changes: %L1
Documents in the trash: %L2</source>
        <translation>Cambios: %L1
Documentos en la papelera: %L2</translation>
    </message>
    <message>
        <source>&amp;Prune</source>
        <translation>&amp;Purgar</translation>
    </message>
    <message>
        <source>Forget &amp;all changes</source>
        <translation>Olvidar &amp;todos los cambios</translation>
    </message>
    <message>
        <source>The history was not pruned.</source>
        <translation>No se purgó el historial.</translation>
    </message>
    <message>
        <source>The history was pruned, which gave back %1.</source>
        <translation>Se purgó el historial, lo que liberó %1.</translation>
    </message>
</context>
<context>
    <name>PublishJobs</name>
    <message>
        <source>Export to Foundry</source>
        <translation>Exportar a Foundry</translation>
    </message>
    <message>
        <source>Package:</source>
        <translation>Paquete:</translation>
    </message>
    <message>
        <source>Export JSON Schemas</source>
        <translation>Exportar esquemas JSON</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>No se exportó nada.</translation>
    </message>
    <message>
        <source>Wrote %L1 files to %2.</source>
        <translation>Archivos escritos en %2: %L1.</translation>
    </message>
    <message>
        <source>These files in %1 have other content, and would be replaced:</source>
        <translation>Estos archivos de %1 tienen otro contenido y se sustituirían:</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Sustituir</translation>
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
        <source>Importing again updates the documents by id.</source>
        <translation>Al importar de nuevo, los documentos se actualizan según su ID.</translation>
    </message>
    <message>
        <source>A broken file is named, the rest are imported, and the exit status is 1.</source>
        <translation>Si un archivo está dañado, se indica cuál, se importa el resto y el código de salida es 1.</translation>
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
        <source>This is a folder, not a Sheetsmith world.</source>
        <translation>Esto es una carpeta, no un mundo de Sheetsmith.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ese archivo no existe.</translation>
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
    <message>
        <source>Run the packages&apos; JavaScript in Node.js to read their schemas</source>
        <translation>Ejecutar el JavaScript de los paquetes en Node.js para leer sus esquemas</translation>
    </message>
    <message>
        <source>Only list what would be added, changed and removed</source>
        <translation>Solo listar lo que se añadiría, cambiaría y quitaría</translation>
    </message>
    <message>
        <source>Overwrite documents that changed there as well</source>
        <translation>Sobrescribir los documentos que también cambiaron allí</translation>
    </message>
    <message>
        <source>Replace files that have other content</source>
        <translation>Sustituir los archivos que tengan otro contenido</translation>
    </message>
    <message>
        <source>Leave documents that changed there as well</source>
        <translation>Dejar los documentos que también cambiaron allí</translation>
    </message>
    <message>
        <source>Write each pack to DIR, as files or as a database</source>
        <translation>Escribir cada compendio en DIR, como archivos o como base de datos</translation>
    </message>
    <message>
        <source>Write the changes to where each pack was imported from</source>
        <translation>Escribir los cambios en el lugar del que se importó cada compendio</translation>
    </message>
    <message>
        <source>Write an installable Foundry module, DIR/ID</source>
        <translation>Escribir un módulo instalable de Foundry, DIR/ID</translation>
    </message>
    <message>
        <source>The module&apos;s id: small letters, digits and hyphens</source>
        <translation>El ID del módulo: minúsculas, dígitos y guiones</translation>
    </message>
    <message>
        <source>Its title</source>
        <translation>Su título</translation>
    </message>
    <message>
        <source>Its version</source>
        <translation>Su versión</translation>
    </message>
    <message>
        <source>Links among the exported documents point into the module.</source>
        <translation>Los enlaces entre los documentos exportados apuntan al módulo.</translation>
    </message>
    <message>
        <source>Write a package&apos;s models as code for Foundry</source>
        <translation>Escribir los modelos de un paquete como código para Foundry</translation>
    </message>
    <message>
        <source>This package, instead of the system</source>
        <translation>Este paquete, en lugar del sistema</translation>
    </message>
    <message>
        <source>Write a JSON Schema for each subtype</source>
        <translation>Escribir un esquema JSON por cada subtipo</translation>
    </message>
    <message>
        <source>With its derived values and effects</source>
        <translation>Con sus valores derivados y efectos</translation>
    </message>
    <message>
        <source>With the documents that its fields refer to, to 10 levels</source>
        <translation>Con los documentos a los que remiten sus campos, hasta 10 niveles</translation>
    </message>
    <message>
        <source>Give a document another subtype</source>
        <translation>Dar otro subtipo a un documento</translation>
    </message>
    <message>
        <source>Only list what would be dropped, converted and kept</source>
        <translation>Solo listar lo que se descartaría, convertiría y conservaría</translation>
    </message>
    <message>
        <source>TYPE is the new subtype, such as npc or Actor.npc.</source>
        <translation>TYPE es el nuevo subtipo, como npc o Actor.npc.</translation>
    </message>
    <message>
        <source>Update actors&apos; items from their sources</source>
        <translation>Actualizar los objetos de los actores desde sus orígenes</translation>
    </message>
    <message>
        <source>The items of all actors, instead of UUID</source>
        <translation>Los objetos de todos los actores, en lugar de UUID</translation>
    </message>
    <message>
        <source>Only list the fields that differ</source>
        <translation>Solo listar los campos que difieren</translation>
    </message>
    <message>
        <source>Take the source&apos;s values at or below this path</source>
        <translation>Tomar los valores del origen en esta ruta y bajo ella</translation>
    </message>
    <message>
        <source>Keep the copy&apos;s values at or below this path</source>
        <translation>Conservar los valores de la copia en esta ruta y bajo ella</translation>
    </message>
    <message>
        <source>Take the source&apos;s value in every clash and question</source>
        <translation>Tomar el valor del origen en cada conflicto y duda</translation>
    </message>
    <message>
        <source>Keep the copy&apos;s value in every clash and question</source>
        <translation>Conservar el valor de la copia en cada conflicto y duda</translation>
    </message>
    <message>
        <source>UUID is an actor&apos;s item, an actor, or an item whose copies are meant.</source>
        <translation>UUID es un objeto de un actor, un actor o un objeto cuyas copias se quieren actualizar.</translation>
    </message>
    <message>
        <source>A clash changed on both sides; a question differs, and its original is not known.</source>
        <translation>Un conflicto (clash) cambió en ambos lados; una duda (question) difiere y no se conoce su original.</translation>
    </message>
    <message>
        <source>Each field that still refers to the document is named on standard error.</source>
        <translation>Cada campo que aún haga referencia al documento se indica en la salida de error.</translation>
    </message>
    <message>
        <source>Show each language&apos;s coverage, and what it lacks</source>
        <translation>Mostrar la cobertura de cada idioma y lo que le falta</translation>
    </message>
    <message>
        <source>Only this language</source>
        <translation>Solo este idioma</translation>
    </message>
    <message>
        <source>Without --add, --run-scripts reads the packages that are on again from their folders.</source>
        <translation>Sin --add, --run-scripts vuelve a leer de sus carpetas los paquetes activados.</translation>
    </message>
    <message>
        <source>Take newer packages, and run the migrations that are due</source>
        <translation>Tomar paquetes más recientes y ejecutar las migraciones pendientes</translation>
    </message>
    <message>
        <source>The newer system</source>
        <translation>El sistema más reciente</translation>
    </message>
    <message>
        <source>A newer module</source>
        <translation>Un módulo más reciente</translation>
    </message>
    <message>
        <source>Only show what would change in each document</source>
        <translation>Solo mostrar lo que cambiaría en cada documento</translation>
    </message>
    <message>
        <source>Try again the documents whose migration failed</source>
        <translation>Reintentar los documentos cuya migración falló</translation>
    </message>
    <message>
        <source>Run a migration again, though it has run</source>
        <translation>Repetir una migración ya ejecutada</translation>
    </message>
    <message>
        <source>Only list the schema versions and what has run</source>
        <translation>Solo listar las versiones de esquema y lo ya ejecutado</translation>
    </message>
    <message>
        <source>Without --system and --module, the packages are read again from their folders.</source>
        <translation>Sin --system ni --module, los paquetes se vuelven a leer de sus carpetas.</translation>
    </message>
    <message>
        <source>The exit status is 1 if a document could not be migrated.</source>
        <translation>El código de salida es 1 si no se pudo migrar algún documento.</translation>
    </message>
    <message>
        <source>List the world&apos;s backups</source>
        <translation>Listar las copias de seguridad del mundo</translation>
    </message>
    <message>
        <source>Return the world to a backup</source>
        <translation>Restaurar el mundo desde una copia de seguridad</translation>
    </message>
    <message>
        <source>Without BACKUP, it takes the one from before the last migration.</source>
        <translation>Sin BACKUP, se usa la anterior a la última migración.</translation>
    </message>
    <message>
        <source>The present state is backed up first.</source>
        <translation>Antes se hace una copia de seguridad del estado actual.</translation>
    </message>
    <message>
        <source>This refers to %1, which is now deleted.</source>
        <translation>Esto hace referencia a %1, que se ha eliminado.</translation>
    </message>
    <message>
        <source>Choose either --force or --keep-theirs.</source>
        <translation>Elige --force o --keep-theirs.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambiar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>%1, which also changed in %2</source>
        <translation>%1, que también cambió en %2</translation>
    </message>
    <message>
        <source>Nothing was written, because documents changed on both sides. Use --force to overwrite them, or --keep-theirs to leave them.</source>
        <translation>No se escribió nada porque hay documentos que cambiaron en ambos lados. Usa --force para sobrescribirlos o --keep-theirs para dejarlos.</translation>
    </message>
    <message>
        <source>What was replaced is kept in %1</source>
        <translation>Lo sustituido se conserva en %1</translation>
    </message>
    <message>
        <source>To write: %1, to remove: %2, unchanged: %3</source>
        <translation>Por escribir: %1, por quitar: %2, sin cambios: %3</translation>
    </message>
    <message>
        <source>Written: %1, removed: %2, unchanged: %3</source>
        <translation>Escritos: %1, quitados: %2, sin cambios: %3</translation>
    </message>
    <message>
        <source>The earlier export is kept in %1</source>
        <translation>La exportación anterior se conserva en %1</translation>
    </message>
    <message>
        <source>Packs: %1, documents: %2, links rewritten: %3, files copied: %4</source>
        <translation>Compendios: %1, documentos: %2, enlaces reescritos: %3, archivos copiados: %4</translation>
    </message>
    <message>
        <source>--rerun needs a migration&apos;s number, and for a module its id in front: my-module:2.</source>
        <translation>--rerun necesita el número de una migración y, para un módulo, su ID delante: my-module:2.</translation>
    </message>
    <message>
        <source>%1 is at schema version %2.</source>
        <translation>%1 está en la versión de esquema %2.</translation>
    </message>
    <message>
        <source>%1 changed, %2 failed</source>
        <translation>cambiados: %1, fallos: %2</translation>
    </message>
    <message>
        <source>This would be an error: %1</source>
        <translation>Esto sería un error: %1</translation>
    </message>
    <message>
        <source>No migration is due.</source>
        <translation>No hay migraciones pendientes.</translation>
    </message>
    <message>
        <source>This was a dry run: nothing was written.</source>
        <translation>Era una simulación: no se escribió nada.</translation>
    </message>
    <message>
        <source>There is no backup from before a migration.</source>
        <translation>No hay ninguna copia de seguridad previa a una migración.</translation>
    </message>
    <message>
        <source>Restored: %1</source>
        <translation>Restaurado: %1</translation>
    </message>
    <message>
        <source>Nothing was written, since these files have other content: %1. Use --force to replace them.</source>
        <translation>No se escribió nada porque estos archivos tienen otro contenido: %1. Usa --force para sustituirlos.</translation>
    </message>
    <message>
        <source>Wrote %L1 files to %2.</source>
        <translation>Archivos escritos en %2: %L1.</translation>
    </message>
    <message>
        <source>No package has the language %1. There are: %2.</source>
        <translation>Ningún paquete tiene el idioma %1. Los que hay son: %2.</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>falta</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>%1 is given to both --take and --keep.</source>
        <translation>%1 se indica tanto en --take como en --keep.</translation>
    </message>
    <message>
        <source>No copy differs from its source in %1.</source>
        <translation>Ninguna copia difiere de su origen en %1.</translation>
    </message>
    <message>
        <source>Copies: %1. Fields taken from the source: %2, kept: %3, open: %4.</source>
        <translation>Copias: %1. Campos tomados del origen: %2, conservados: %3, pendientes: %4.</translation>
    </message>
    <message>
        <source>Open fields stay as they are. Decide with --take, --keep, --take-all or --keep-all.</source>
        <translation>Los campos pendientes se quedan como están. Decide con --take, --keep, --take-all o --keep-all.</translation>
    </message>
    <message>
        <source>Give either UUID or --all.</source>
        <translation>Indica UUID o --all.</translation>
    </message>
    <message>
        <source>Give --take-all or --keep-all, not both.</source>
        <translation>Indica --take-all o --keep-all, no ambos.</translation>
    </message>
    <message>
        <source>No package has scripts to run in its folder. If one has moved, name the folder with --add.</source>
        <translation>Ningún paquete tiene scripts que ejecutar en su carpeta. Si alguno se ha movido, indica la carpeta con --add.</translation>
    </message>
    <message>
        <source>The text is not valid %1.</source>
        <translation>El texto no es %1 válido.</translation>
    </message>
    <message>
        <source>This file was changed outside, or belongs to another package, so it is not written over.</source>
        <translation>Este archivo se cambió desde fuera o pertenece a otro paquete, así que no se sobrescribe.</translation>
    </message>
    <message>
        <source>%1 is not a language code such as de or pt-BR.</source>
        <translation>%1 no es un código de idioma como de o pt-BR.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Foundry has this database open. Close Foundry, and try again.</source>
        <translation>Foundry tiene abierta esta base de datos. Cierra Foundry y vuelve a intentarlo.</translation>
    </message>
    <message>
        <source>The world could not note this export, so the next may report conflicts: %1</source>
        <translation>El mundo no pudo anotar esta exportación, así que la próxima podría señalar conflictos: %1</translation>
    </message>
    <message>
        <source>Nothing in this world was imported from a place that still exists.</source>
        <translation>Nada de este mundo se importó de un lugar que aún exista.</translation>
    </message>
    <message>
        <source>%1: not imported from a place that still exists. Use an export instead.</source>
        <translation>%1: no se importó de un lugar que aún exista. Usa una exportación.</translation>
    </message>
    <message>
        <source>The database reports: %1</source>
        <translation>La base de datos indica: %1</translation>
    </message>
    <message>
        <source>The database is damaged: %1</source>
        <translation>La base de datos está dañada: %1</translation>
    </message>
    <message>
        <source>It lists %1, which the database does not have.</source>
        <translation>Menciona %1, que no está en la base de datos.</translation>
    </message>
    <message>
        <source>No document lists this record, so it was skipped.</source>
        <translation>Ningún documento menciona este registro, así que se omitió.</translation>
    </message>
    <message>
        <source>Its file CURRENT is missing.</source>
        <translation>Falta su archivo CURRENT.</translation>
    </message>
    <message>
        <source>Its .ldb and .log files are missing.</source>
        <translation>Faltan sus archivos .ldb y .log.</translation>
    </message>
    <message>
        <source>Its file CURRENT names no manifest that it has.</source>
        <translation>Su archivo CURRENT no nombra ningún manifiesto existente.</translation>
    </message>
    <message>
        <source>Its file %1 is cut off.</source>
        <translation>Su archivo %1 está truncado.</translation>
    </message>
    <message>
        <source>A module cannot hold %1. They were left out.</source>
        <translation>Un módulo no puede contener %1. Se omitieron.</translation>
    </message>
    <message>
        <source>There is nothing to put into a module.</source>
        <translation>No hay nada que poner en un módulo.</translation>
    </message>
    <message>
        <source>It links to %1 (%2), which is not in the module.</source>
        <translation>Enlaza a %1 (%2), que no está en el módulo.</translation>
    </message>
    <message>
        <source>This world has no system. Foundry needs one for packs of actors and items: add it to the world, and export again.</source>
        <translation>Este mundo no tiene sistema. Foundry necesita uno para los compendios de actores y objetos: añádelo al mundo y exporta de nuevo.</translation>
    </message>
    <message>
        <source>%1 cannot be a module&apos;s id. Use small letters, digits and hyphens, as in my-monsters.</source>
        <translation>%1 no puede ser el ID de un módulo. Usa minúsculas, dígitos y guiones, como en mis-monstruos.</translation>
    </message>
    <message>
        <source>This exists, and is not an earlier export of the module. Choose another id or folder.</source>
        <translation>Esto ya existe y no es una exportación anterior del módulo. Elige otro ID u otra carpeta.</translation>
    </message>
    <message>
        <source>The documents need the module %1 for their types. Choose another id.</source>
        <translation>Los documentos necesitan el módulo %1 para sus tipos. Elige otro ID.</translation>
    </message>
    <message>
        <source>A record has no _id.</source>
        <translation>Un registro no tiene _id.</translation>
    </message>
    <message>
        <source>The path of the pack %1 leads outside the package.</source>
        <translation>La ruta del compendio %1 sale del paquete.</translation>
    </message>
    <message>
        <source>The pack %1 is missing: there is nothing at %2.</source>
        <translation>Falta el compendio %1: no hay nada en %2.</translation>
    </message>
    <message>
        <source>This belongs to no pack of the manifest, and was skipped.</source>
        <translation>Esto no pertenece a ningún compendio del manifiesto y se omitió.</translation>
    </message>
    <message>
        <source>The world uses %1, which was not found beside it.</source>
        <translation>El mundo usa %1, que no se encontró junto a él.</translation>
    </message>
    <message>
        <source>This is a link to a file outside the folder.</source>
        <translation>Esto es un enlace a un archivo de fuera de la carpeta.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 no es un número.</translation>
    </message>
    <message>
        <source>%1 is neither true nor false.</source>
        <translation>%1 no es true ni false.</translation>
    </message>
    <message>
        <source>%1 is not a single value.</source>
        <translation>%1 no es un solo valor.</translation>
    </message>
    <message>
        <source>Two entries would have the key %1.</source>
        <translation>Dos entradas tendrían la clave %1.</translation>
    </message>
    <message>
        <source>Entry %1 has no %2 to serve as its key.</source>
        <translation>La entrada %1 no tiene %2 que le sirva de clave.</translation>
    </message>
    <message>
        <source>Entry %1 must hold %2 and nothing else besides its key.</source>
        <translation>La entrada %1 debe contener %2 y nada más, aparte de su clave.</translation>
    </message>
    <message>
        <source>The entry %1 has no room for its key under %2.</source>
        <translation>La entrada %1 no tiene sitio para su clave en %2.</translation>
    </message>
    <message>
        <source>Migrate %1 to version %2</source>
        <translation>Migrar %1 a la versión %2</translation>
    </message>
    <message>
        <source>Migration %1 of %2</source>
        <translation>Migración %1 de %2</translation>
    </message>
    <message>
        <source>Documents changed: %1</source>
        <translation>Documentos cambiados: %1</translation>
    </message>
    <message>
        <source>Documents left as they were, because their migration fails: %1</source>
        <translation>Documentos que quedan como estaban porque su migración falla: %1</translation>
    </message>
    <message>
        <source>Backup: %1</source>
        <translation>Copia de seguridad: %1</translation>
    </message>
    <message>
        <source>Backing up the world</source>
        <translation>Haciendo una copia de seguridad del mundo</translation>
    </message>
    <message>
        <source>Migrating documents</source>
        <translation>Migrando los documentos</translation>
    </message>
    <message>
        <source>%1 is not turned on, or has no migration %2.</source>
        <translation>%1 no está activado o no tiene la migración %2.</translation>
    </message>
    <message>
        <source>This package is older than the world: it has schema version %1, and the world has %2.</source>
        <translation>Este paquete es más antiguo que el mundo: tiene la versión de esquema %1 y el mundo, la %2.</translation>
    </message>
    <message>
        <source>A migration cannot change a document&apos;s id, nor its lists of embedded documents.</source>
        <translation>Una migración no puede cambiar el ID de un documento ni sus listas de documentos incrustados.</translation>
    </message>
    <message>
        <source>The value was not moved, because %1 already has one.</source>
        <translation>El valor no se movió porque %1 ya tiene uno.</translation>
    </message>
    <message>
        <source>A key cannot be both a text and a group, and there is %1.</source>
        <translation>Una clave no puede ser a la vez texto y grupo, y ya existe %1.</translation>
    </message>
    <message>
        <source>More than %1 models lie inside one another.</source>
        <translation>Hay más de %1 modelos anidados.</translation>
    </message>
    <message>
        <source>The model has more than %L1 fields, or more than %L2 levels.</source>
        <translation>El modelo tiene más de %L1 campos o más de %L2 niveles.</translation>
    </message>
    <message>
        <source>Expected the path of a script in this package, but there is no file %1.</source>
        <translation>Se esperaba la ruta de un script de este paquete, pero no existe el archivo %1.</translation>
    </message>
    <message>
        <source>A migration&apos;s name starts with its number, as in 1-rename-hp.json.</source>
        <translation>El nombre de una migración empieza por su número, como en 1-rename-hp.json.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>A folder is in the way of this file.</source>
        <translation>Una carpeta ocupa el lugar de este archivo.</translation>
    </message>
    <message>
        <source>This world has no system or module that is turned on.</source>
        <translation>Este mundo no tiene ningún sistema ni módulo activado.</translation>
    </message>
    <message>
        <source>No package %1 is turned on. There are: %2.</source>
        <translation>No hay ningún paquete %1 activado. Los que hay son: %2.</translation>
    </message>
    <message>
        <source>The folder now holds %1, not %2.</source>
        <translation>La carpeta contiene ahora %1, no %2.</translation>
    </message>
    <message>
        <source>%1 (hint)</source>
        <translation>%1 (ayuda)</translation>
    </message>
    <message>
        <source>%1 (placeholder)</source>
        <translation>%1 (texto de ejemplo)</translation>
    </message>
    <message>
        <source>The package %1 has no folder.</source>
        <translation>El paquete %1 no tiene carpeta.</translation>
    </message>
    <message>
        <source>The package&apos;s folder is missing.</source>
        <translation>Falta la carpeta del paquete.</translation>
    </message>
    <message>
        <source>The folder now holds another package.</source>
        <translation>La carpeta contiene ahora otro paquete.</translation>
    </message>
    <message>
        <source>It lacks %1.</source>
        <translation>Le falta %1.</translation>
    </message>
    <message>
        <source>The English text has no %1.</source>
        <translation>El texto en inglés no contiene %1.</translation>
    </message>
    <message>
        <source>The folder for backups cannot be created.</source>
        <translation>No se puede crear la carpeta de copias de seguridad.</translation>
    </message>
    <message>
        <source>This is the world itself.</source>
        <translation>Este es el propio mundo.</translation>
    </message>
    <message numerus="yes">
        <source>The nearest %n reference(s) were filled in. The rest are left as they are, since the limit is %1 documents or %2 MB.</source>
        <translation>
            <numerusform>Se resolvió %n referencia, la más cercana. El resto queda como está, pues el límite es de %1 documentos o %2 MB.</numerusform>
            <numerusform>Se resolvieron las %n referencias más cercanas. El resto queda como está, pues el límite es de %1 documentos o %2 MB.</numerusform>
        </translation>
    </message>
    <message>
        <source>References deeper than %1 levels are left as they are.</source>
        <translation>Las referencias a más de %1 niveles quedan como están.</translation>
    </message>
    <message>
        <source>Effect %1</source>
        <translation>Efecto %1</translation>
    </message>
    <message>
        <source>Not there</source>
        <translation>No está</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Presente</translation>
    </message>
    <message>
        <source>%1, with its data</source>
        <translation>%1, con sus datos</translation>
    </message>
    <message numerus="yes">
        <source>Likewise %n more: %1</source>
        <translation>
            <numerusform>Lo mismo en %n más: %1</numerusform>
            <numerusform>Lo mismo en %n más: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Broken link: %1 is not in this world.</source>
        <translation>Enlace roto: %1 no está en este mundo.</translation>
    </message>
    <message>
        <source>Broken link: %1 is not a UUID.</source>
        <translation>Enlace roto: %1 no es un UUID.</translation>
    </message>
    <message>
        <source>Broken link: there is no %1 %2.</source>
        <translation>Enlace roto: no existe %1 %2.</translation>
    </message>
    <message>
        <source>A migration failed, so the document was left as it was: %1</source>
        <translation>Una migración falló, así que el documento quedó como estaba: %1</translation>
    </message>
    <message>
        <source>Its source, %1, is not in this world.</source>
        <translation>Su origen, %1, no está en este mundo.</translation>
    </message>
    <message>
        <source>Refresh %L1 items</source>
        <translation>Actualizar %L1 objetos</translation>
    </message>
    <message>
        <source>Refresh %1</source>
        <translation>Actualizar %1</translation>
    </message>
    <message>
        <source>Only items, and the items of actors, can be refreshed.</source>
        <translation>Solo se pueden actualizar los objetos y los objetos de los actores.</translation>
    </message>
    <message>
        <source>It or its source has changed since the preview.</source>
        <translation>La copia o su origen ha cambiado desde la vista previa.</translation>
    </message>
    <message>
        <source>%1 have no types.</source>
        <translation>Esta clase de documentos no tiene tipos: %1.</translation>
    </message>
    <message>
        <source>It has the type %1 already.</source>
        <translation>Ya tiene el tipo %1.</translation>
    </message>
    <message>
        <source>There is no type %1. The types are: %2.</source>
        <translation>No existe el tipo %1. Los tipos son: %2.</translation>
    </message>
    <message>
        <source>Change the type of %1</source>
        <translation>Cambiar el tipo de %1</translation>
    </message>
    <message>
        <source>Migration</source>
        <translation>Migración</translation>
    </message>
    <message>
        <source>Updating the world</source>
        <translation>Actualizando el mundo</translation>
    </message>
    <message>
        <source>The world was left as it is.</source>
        <translation>El mundo se dejó como estaba.</translation>
    </message>
    <message>
        <source>Trying the migration</source>
        <translation>Probando la migración</translation>
    </message>
    <message>
        <source>The migration cannot run.</source>
        <translation>No se puede ejecutar la migración.</translation>
    </message>
    <message>
        <source>Refresh Items from &amp;Source…</source>
        <translation>Actualizar objetos desde el ori&amp;gen…</translation>
    </message>
    <message>
        <source>Refresh Copie&amp;s…</source>
        <translation>Actualizar copia&amp;s…</translation>
    </message>
    <message>
        <source>Refresh from &amp;Source…</source>
        <translation>Actualizar desde el ori&amp;gen…</translation>
    </message>
    <message>
        <source>Refresh from Source</source>
        <translation>Actualizar desde el origen</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>No se cambió nada.</translation>
    </message>
    <message>
        <source>No copy with a source in this world was found.</source>
        <translation>No se encontró ninguna copia con origen en este mundo.</translation>
    </message>
    <message>
        <source>Nothing to refresh: the copies are up to date.</source>
        <translation>Nada que actualizar: las copias están al día.</translation>
    </message>
    <message>
        <source>Done: %1.</source>
        <translation>Hecho: %1.</translation>
    </message>
    <message>
        <source>This world has no other type for this document.</source>
        <translation>Este mundo no tiene otro tipo para este documento.</translation>
    </message>
    <message>
        <source>Log in, with the password in SHEETSMITH_PASSWORD</source>
        <translation>Iniciar sesión, con la contraseña en SHEETSMITH_PASSWORD</translation>
    </message>
    <message>
        <source>For a game master: see and export only what this user may</source>
        <translation>Para un director de juego: ver y exportar solo lo permitido a este usuario</translation>
    </message>
    <message>
        <source>For a File field, the VALUE @poster.png stores that file in the world.</source>
        <translation>En un campo File, el VALUE @poster.png guarda ese archivo en el mundo.</translation>
    </message>
    <message>
        <source>TYPE is a kind of document and its subtype, such as Actor.npc, or a collection.</source>
        <translation>TYPE es una clase de documento y su subtipo, como Actor.npc, o una colección.</translation>
    </message>
    <message>
        <source>Import files, a system, a module or a Sapling project</source>
        <translation>Importar archivos, un sistema, un módulo o un proyecto de Sapling</translation>
    </message>
    <message>
        <source>Put loose files into this pack, or records into this collection</source>
        <translation>Poner los archivos sueltos en este compendio, o los registros en esta colección</translation>
    </message>
    <message>
        <source>Records come as a JSON array or as JSON Lines, also in MongoDB&apos;s form.</source>
        <translation>Los registros llegan como matriz JSON o como JSON Lines, también en el formato de MongoDB.</translation>
    </message>
    <message>
        <source>Write records in MongoDB&apos;s form, with $oid and $date</source>
        <translation>Escribir los registros en el formato de MongoDB, con $oid y $date</translation>
    </message>
    <message>
        <source>A collection of records becomes one file, in json or jsonl; users only when named.</source>
        <translation>Una colección de registros se convierte en un archivo json o jsonl; users solo si se nombra.</translation>
    </message>
    <message>
        <source>Save the file that a File field holds</source>
        <translation>Guardar el archivo que contiene un campo File</translation>
    </message>
    <message>
        <source>Replace a file that is there</source>
        <translation>Sustituir un archivo existente</translation>
    </message>
    <message>
        <source>TARGET is a file or a folder; without it, the current folder.</source>
        <translation>TARGET es un archivo o una carpeta; si se omite, la carpeta actual.</translation>
    </message>
    <message>
        <source>List the subtypes, their labels, and the collections</source>
        <translation>Listar los subtipos, sus etiquetas y las colecciones</translation>
    </message>
    <message>
        <source>There is no file here.</source>
        <translation>Aquí no hay ningún archivo.</translation>
    </message>
    <message>
        <source>A file of this name exists already. To replace it, give --force.</source>
        <translation>Ya existe un archivo con este nombre. Para sustituirlo, indica --force.</translation>
    </message>
    <message>
        <source>--mongo needs the format json or jsonl.</source>
        <translation>--mongo necesita el formato json o jsonl.</translation>
    </message>
    <message>
        <source>The path of a file must follow the @.</source>
        <translation>Tras la @ debe ir la ruta de un archivo.</translation>
    </message>
    <message>
        <source>There is no user &quot;%1&quot;.</source>
        <translation>No existe el usuario «%1».</translation>
    </message>
    <message>
        <source>There is no collection %1, and strict mode allows only those that have a model.</source>
        <translation>No existe la colección %1, y el modo estricto solo permite las que tienen modelo.</translation>
    </message>
    <message>
        <source>There is no collection &quot;%1&quot;.</source>
        <translation>No existe la colección «%1».</translation>
    </message>
    <message>
        <source>(collection)</source>
        <translation>(colección)</translation>
    </message>
    <message>
        <source>(collection without a model)</source>
        <translation>(colección sin modelo)</translation>
    </message>
    <message>
        <source>The library for passwords does not start.</source>
        <translation>La biblioteca de contraseñas no arranca.</translation>
    </message>
    <message>
        <source>The user or the password is wrong.</source>
        <translation>El usuario o la contraseña no son correctos.</translation>
    </message>
    <message>
        <source>There is not enough memory to store the password.</source>
        <translation>No hay memoria suficiente para guardar la contraseña.</translation>
    </message>
    <message>
        <source>Copying documents</source>
        <translation>Copiando los documentos</translation>
    </message>
    <message>
        <source>Records can be exported only as JSON or JSON Lines. Left out: %1.</source>
        <translation>Los registros solo se exportan como JSON o JSON Lines. Omitido: %1.</translation>
    </message>
    <message>
        <source>JSON Lines is only for records, so Foundry&apos;s documents were left out.</source>
        <translation>JSON Lines es solo para registros, así que se omitieron los documentos de Foundry.</translation>
    </message>
    <message>
        <source>The world&apos;s own sources are here. Export what a player sees to another folder.</source>
        <translation>Aquí están los archivos de origen del mundo. Exporta lo que ve un jugador a otra carpeta.</translation>
    </message>
    <message>
        <source>%1 holds records, which Foundry cannot read. Export them as JSON or JSON Lines.</source>
        <translation>%1 contiene registros, que Foundry no puede leer. Expórtalos como JSON o JSON Lines.</translation>
    </message>
    <message>
        <source>%1 has no plain value, and was kept as it is.</source>
        <translation>%1 no tiene un valor simple y se ha conservado tal cual.</translation>
    </message>
    <message>
        <source>Expected one of %1, but found %2.</source>
        <translation>Se esperaba uno de %1, pero se encontró %2.</translation>
    </message>
    <message>
        <source>A model file holds an object, not %1.</source>
        <translation>Un archivo de modelo contiene un objeto, no %1.</translation>
    </message>
    <message>
        <source>%1 is no name for a collection.</source>
        <translation>%1 no vale como nombre de colección.</translation>
    </message>
    <message>
        <source>The value must be unique, but %1 has %2 already.</source>
        <translation>El valor debe ser único, pero %1 ya tiene %2.</translation>
    </message>
    <message>
        <source>There is no record %1 in %2.</source>
        <translation>No existe el registro %1 en %2.</translation>
    </message>
    <message>
        <source>It cannot be deleted while the required field %1 of %2 points at it.</source>
        <translation>No se puede eliminar mientras el campo obligatorio %1 de %2 apunte a él.</translation>
    </message>
    <message>
        <source>A record stays in its collection.</source>
        <translation>Un registro se queda en su colección.</translation>
    </message>
    <message>
        <source>It has parts that you may not see or change, so only a game master may move it there.</source>
        <translation>Tiene partes que no puedes ver o cambiar, así que solo un director de juego puede moverlo ahí.</translation>
    </message>
    <message>
        <source>An id may not be empty or hold a dot.</source>
        <translation>Un ID no puede estar vacío ni contener un punto.</translation>
    </message>
    <message>
        <source>In strict mode, the collection %1 needs a model.</source>
        <translation>En modo estricto, la colección %1 necesita un modelo.</translation>
    </message>
    <message>
        <source>The world does not have the content of the file %1.</source>
        <translation>El mundo no tiene el contenido del archivo %1.</translation>
    </message>
    <message>
        <source>The file is larger than %1.</source>
        <translation>El archivo ocupa más de %1.</translation>
    </message>
    <message>
        <source>%1 is not a plain name of a file.</source>
        <translation>%1 no es un nombre de archivo simple.</translation>
    </message>
    <message>
        <source>This does not describe the content of the file %1.</source>
        <translation>Esto no describe el contenido del archivo %1.</translation>
    </message>
    <message>
        <source>The last game master cannot be removed, nor given another role.</source>
        <translation>No se puede quitar al último director de juego ni darle otro rol.</translation>
    </message>
    <message>
        <source>The last game master who has a password cannot be removed, nor given another role.</source>
        <translation>No se puede quitar al último director de juego con contraseña ni darle otro rol.</translation>
    </message>
    <message>
        <source>Undo in part</source>
        <translation>Deshacer en parte</translation>
    </message>
    <message>
        <source>Redo in part</source>
        <translation>Rehacer en parte</translation>
    </message>
    <message>
        <source>What you may not see was left as it is.</source>
        <translation>Lo que no puedes ver se dejó como estaba.</translation>
    </message>
    <message>
        <source>CSV and TSV: what the rows are, as Item.weapon</source>
        <translation>CSV y TSV: qué son las filas, como Item.weapon</translation>
    </message>
    <message>
        <source>CSV and TSV: the field of a column; without PATH it is left out</source>
        <translation>CSV y TSV: el campo de una columna; sin PATH se omite</translation>
    </message>
    <message>
        <source>CSV and TSV: the decimal sign, where the file does not show it</source>
        <translation>CSV y TSV: el separador decimal, si el archivo no lo indica</translation>
    </message>
    <message>
        <source>CSV and TSV: only list what would be added and changed</source>
        <translation>CSV y TSV: solo listar lo que se añadiría y cambiaría</translation>
    </message>
    <message>
        <source>CSV and TSV: only documents of this type</source>
        <translation>CSV y TSV: solo los documentos de este tipo</translation>
    </message>
    <message>
        <source>CSV and TSV: only documents that pass this filter</source>
        <translation>CSV y TSV: solo los documentos que cumplen este filtro</translation>
    </message>
    <message>
        <source>CSV and TSV: only these fields, with commas between them</source>
        <translation>CSV y TSV: solo estos campos, separados por comas</translation>
    </message>
    <message>
        <source>CSV and TSV: with comma, as Excel expects in much of Europe</source>
        <translation>CSV y TSV: con comma, como espera Excel en gran parte de Europa</translation>
    </message>
    <message>
        <source>Only documents that pass this filter, such as &apos;system.level &gt;= 5&apos;</source>
        <translation>Solo los documentos que cumplen este filtro, como &apos;system.level &gt;= 5&apos;</translation>
    </message>
    <message>
        <source>Replace words in names and text, never in markup</source>
        <translation>Sustituir palabras en los nombres y el texto, nunca en el marcado</translation>
    </message>
    <message>
        <source>Only in names, or only in text</source>
        <translation>Solo en los nombres, o solo en el texto</translation>
    </message>
    <message>
        <source>Tell capitals from small letters</source>
        <translation>Distinguir mayúsculas de minúsculas</translation>
    </message>
    <message>
        <source>Find only whole words</source>
        <translation>Buscar solo palabras completas</translation>
    </message>
    <message>
        <source>FIND is a regular expression, and $1 stands for its first group</source>
        <translation>FIND es una expresión regular, y $1 representa su primer grupo</translation>
    </message>
    <message>
        <source>Only list what would change</source>
        <translation>Solo listar lo que cambiaría</translation>
    </message>
    <message>
        <source>Set, add to or multiply fields of many documents</source>
        <translation>Establecer, aumentar o multiplicar campos de muchos documentos</translation>
    </message>
    <message>
        <source>Remove this key</source>
        <translation>Quitar esta clave</translation>
    </message>
    <message>
        <source>How to round what is calculated</source>
        <translation>Cómo redondear lo calculado</translation>
    </message>
    <message>
        <source>CHANGE is PATH=VALUE, PATH+=AMOUNT, PATH-=AMOUNT or PATH*=AMOUNT, as in system.hp.max+=10%.</source>
        <translation>CHANGE es PATH=VALUE, PATH+=AMOUNT, PATH-=AMOUNT o PATH*=AMOUNT, como en system.hp.max+=10%.</translation>
    </message>
    <message>
        <source>On a set or list, += adds an entry and -= takes it out.</source>
        <translation>En un conjunto o una lista, += añade una entrada y -= la quita.</translation>
    </message>
    <message>
        <source>List a document&apos;s revisions and what each changed</source>
        <translation>Listar las revisiones de un documento y qué cambió cada una</translation>
    </message>
    <message>
        <source>Make it what it was in this revision, as a new change</source>
        <translation>Dejarlo como estaba en esta revisión, como un cambio nuevo</translation>
    </message>
    <message>
        <source>List the deleted documents</source>
        <translation>Listar los documentos eliminados</translation>
    </message>
    <message>
        <source>Print this one as JSON</source>
        <translation>Mostrar este como JSON</translation>
    </message>
    <message>
        <source>Bring this one back, and print its UUID</source>
        <translation>Restaurar este y mostrar su UUID</translation>
    </message>
    <message>
        <source>Empty the trash</source>
        <translation>Vaciar la papelera</translation>
    </message>
    <message>
        <source>Forget old changes, and shrink the world file</source>
        <translation>Olvidar los cambios antiguos y reducir el archivo del mundo</translation>
    </message>
    <message>
        <source>The changes that are older than this</source>
        <translation>Los cambios más antiguos que esto</translation>
    </message>
    <message>
        <source>All changes</source>
        <translation>Todos los cambios</translation>
    </message>
    <message>
        <source>Do it; without this, only say what would go</source>
        <translation>Hacerlo; sin esto, solo indicar qué desaparecería</translation>
    </message>
    <message>
        <source>What those changes deleted leaves the trash for good. Pruning cannot be undone.</source>
        <translation>Lo que esos cambios eliminaron sale de la papelera para siempre. La purga no se puede deshacer.</translation>
    </message>
    <message>
        <source>Mend the problems that have a plain fix</source>
        <translation>Corregir los problemas que tienen una corrección sencilla</translation>
    </message>
    <message>
        <source>Only this fix: cast, reset, drop or relink</source>
        <translation>Solo esta corrección: cast, reset, drop o relink</translation>
    </message>
    <message>
        <source>All fixes together are one step, which undo takes back.</source>
        <translation>Todas las correcciones forman un solo paso, que undo deshace.</translation>
    </message>
    <message>
        <source>--round takes nearest, down, up or none.</source>
        <translation>--round admite nearest, down, up o none.</translation>
    </message>
    <message>
        <source>--remove needs a path.</source>
        <translation>--remove necesita una ruta.</translation>
    </message>
    <message>
        <source>Give a CHANGE, such as system.hp.max+=10%, or --remove.</source>
        <translation>Indica un CHANGE, como system.hp.max+=10%, o --remove.</translation>
    </message>
    <message>
        <source>--%1 is empty.</source>
        <translation>--%1 está vacío.</translation>
    </message>
    <message>
        <source>Say which documents to change, with --type, --pack, --search or --where.</source>
        <translation>Indica qué documentos cambiar, con --type, --pack, --search o --where.</translation>
    </message>
    <message>
        <source>No document matches.</source>
        <translation>Ningún documento coincide.</translation>
    </message>
    <message>
        <source>Import CSV and TSV files apart from the others.</source>
        <translation>Importa los archivos CSV y TSV aparte de los demás.</translation>
    </message>
    <message>
        <source>--only: there is no fix “%1”. The fixes are: %2.</source>
        <translation>--only: no existe la corrección «%1». Las correcciones son: %2.</translation>
    </message>
    <message>
        <source>Problems without a plain fix: %1. The command validate lists them.</source>
        <translation>Problemas sin una corrección sencilla: %1. El comando validate los lista.</translation>
    </message>
    <message>
        <source>--%1 needs a whole number, but found &quot;%2&quot;.</source>
        <translation>--%1 necesita un número entero, pero se encontró «%2».</translation>
    </message>
    <message>
        <source>added</source>
        <translation>añadido</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>quitado</translation>
    </message>
    <message>
        <source>It is not in the trash.</source>
        <translation>No está en la papelera.</translation>
    </message>
    <message>
        <source>Give only one of --show, --restore and --empty.</source>
        <translation>Indica solo una de las opciones --show, --restore y --empty.</translation>
    </message>
    <message>
        <source>Give either --older-than DAYS or --all.</source>
        <translation>Indica o bien --older-than DAYS, o bien --all.</translation>
    </message>
    <message>
        <source>Changes: %1, documents in the trash: %2</source>
        <translation>Cambios: %1, documentos en la papelera: %2</translation>
    </message>
    <message>
        <source>%1, stored files: %2, space given back: %3</source>
        <translation>%1, archivos guardados: %2, espacio liberado: %3</translation>
    </message>
    <message>
        <source>Nothing was pruned. With --yes these go for good.</source>
        <translation>No se purgó nada. Con --yes, todo esto desaparece para siempre.</translation>
    </message>
    <message>
        <source>Documents changed: %1, created: %2, unchanged: %3. Refusals: %4.</source>
        <translation>Documentos cambiados: %1, creados: %2, sin cambios: %3. Rechazos: %4.</translation>
    </message>
    <message>
        <source>--only takes names or text.</source>
        <translation>--only admite names o text.</translation>
    </message>
    <message>
        <source>--decimal takes point or comma.</source>
        <translation>--decimal admite point o comma.</translation>
    </message>
    <message>
        <source>There is no field %1.</source>
        <translation>No existe el campo %1.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it fits %2.</source>
        <translation>%1 es ambiguo: coincide con %2.</translation>
    </message>
    <message>
        <source>--map takes a heading and its field, as in --map Cost=system.price.</source>
        <translation>--map espera un encabezado y su campo, como en --map Cost=system.price.</translation>
    </message>
    <message>
        <source>No column has the heading %1.</source>
        <translation>Ninguna columna tiene el encabezado %1.</translation>
    </message>
    <message>
        <source>No document was chosen, so no file was written.</source>
        <translation>No se eligió ningún documento, así que no se escribió ningún archivo.</translation>
    </message>
    <message>
        <source>--%1 is only for CSV and TSV.</source>
        <translation>--%1 solo sirve para CSV y TSV.</translation>
    </message>
    <message>
        <source>This was changed after the preview was made, so nothing was applied.</source>
        <translation>Esto cambió después de la vista previa, así que no se aplicó nada.</translation>
    </message>
    <message>
        <source>There is nothing to find.</source>
        <translation>No hay nada que buscar.</translation>
    </message>
    <message>
        <source>The regular expression is wrong at character %1: %2</source>
        <translation>La expresión regular tiene un error en el carácter %1: %2</translation>
    </message>
    <message>
        <source>Replace &quot;%1&quot;</source>
        <translation>Sustituir «%1»</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Buscando</translation>
    </message>
    <message>
        <source>Reading the history</source>
        <translation>Leyendo el historial</translation>
    </message>
    <message>
        <source>Shrinking the file</source>
        <translation>Reduciendo el archivo</translation>
    </message>
    <message>
        <source>The history was pruned, but the file could not be shrunk: %1</source>
        <translation>Se purgó el historial, pero no se pudo reducir el archivo: %1</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Añadido</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Quitado</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Cambiado</translation>
    </message>
    <message>
        <source>It cannot return to the folder that it was in, so it stays where it is.</source>
        <translation>No puede volver a la carpeta en la que estaba, así que se queda donde está.</translation>
    </message>
    <message>
        <source>Oldest version</source>
        <translation>Versión más antigua</translation>
    </message>
    <message>
        <source>It has no revision %1.</source>
        <translation>No tiene ninguna revisión %1.</translation>
    </message>
    <message>
        <source>Revision %1 removed it, so there is nothing to restore.</source>
        <translation>La revisión %1 lo quitó, así que no hay nada que restaurar.</translation>
    </message>
    <message>
        <source>Restore a revision of %1</source>
        <translation>Restaurar una revisión de %1</translation>
    </message>
    <message>
        <source>Restoring</source>
        <translation>Restaurando</translation>
    </message>
    <message>
        <source>Only a game master, or whoever deleted it, may restore it.</source>
        <translation>Solo un director de juego, o quien lo eliminó, puede restaurarlo.</translation>
    </message>
    <message>
        <source>Its folder is gone, so it is in none now.</source>
        <translation>Su carpeta ya no existe, así que ahora no está en ninguna.</translation>
    </message>
    <message>
        <source>The document that held it is gone. Restore that first.</source>
        <translation>El documento que lo contenía ya no existe. Restaura ese primero.</translation>
    </message>
    <message>
        <source>The document that held it is gone, so it is among the world&apos;s own documents now.</source>
        <translation>El documento que lo contenía ya no existe, así que ahora está entre los documentos propios del mundo.</translation>
    </message>
    <message>
        <source>Its pack is gone, so it is among the world&apos;s own documents now.</source>
        <translation>Su compendio ya no existe, así que ahora está entre los documentos propios del mundo.</translation>
    </message>
    <message>
        <source>Another document has its id now, so it has a new one.</source>
        <translation>Otro documento tiene ahora su id, así que recibe uno nuevo.</translation>
    </message>
    <message>
        <source>Something else has taken its place.</source>
        <translation>Otra cosa ha ocupado su lugar.</translation>
    </message>
    <message>
        <source>It is no longer yours, so only a game master may restore it.</source>
        <translation>Ya no es tuyo, así que solo un director de juego puede restaurarlo.</translation>
    </message>
    <message>
        <source>It clashes with what the world holds now, so only a game master may restore it.</source>
        <translation>Entra en conflicto con lo que contiene ahora el mundo, así que solo un director de juego puede restaurarlo.</translation>
    </message>
    <message>
        <source>Restore %1 from the trash</source>
        <translation>Restaurar %1 de la papelera</translation>
    </message>
    <message>
        <source>This version is older than a migration, so some of its fields may not suit the model.</source>
        <translation>Esta versión es anterior a una migración, así que puede que algunos de sus campos no encajen en el modelo.</translation>
    </message>
    <message>
        <source>Failed migrations</source>
        <translation>Migraciones fallidas</translation>
    </message>
    <message>
        <source>Documents with a wrong type, id or content</source>
        <translation>Documentos con tipo, id o contenido incorrecto</translation>
    </message>
    <message>
        <source>Values that their field does not allow</source>
        <translation>Valores que su campo no permite</translation>
    </message>
    <message>
        <source>Required values that are missing</source>
        <translation>Valores obligatorios que faltan</translation>
    </message>
    <message>
        <source>Rules, scripts and effects that fail</source>
        <translation>Reglas, scripts y efectos que fallan</translation>
    </message>
    <message>
        <source>Broken links</source>
        <translation>Enlaces rotos</translation>
    </message>
    <message>
        <source>Values that need converting</source>
        <translation>Valores que hay que convertir</translation>
    </message>
    <message>
        <source>Keys that the model does not store</source>
        <translation>Claves que el modelo no guarda</translation>
    </message>
    <message>
        <source>Older data, which the system converts on loading</source>
        <translation>Datos antiguos, que el sistema convierte al cargar</translation>
    </message>
    <message>
        <source>Convert…</source>
        <translation>Convertir…</translation>
    </message>
    <message>
        <source>Reset…</source>
        <translation>Restablecer…</translation>
    </message>
    <message>
        <source>Drop…</source>
        <translation>Quitar…</translation>
    </message>
    <message>
        <source>Relink…</source>
        <translation>Reenlazar…</translation>
    </message>
    <message>
        <source>Fix problems</source>
        <translation>Corregir problemas</translation>
    </message>
    <message>
        <source>Working out the fixes</source>
        <translation>Calculando las correcciones</translation>
    </message>
    <message>
        <source>%1 is a date, not a number. A spreadsheet makes dates of 1/2 and 1.5; type the number again with its own decimal sign.</source>
        <translation>%1 es una fecha, no un número. Una hoja de cálculo convierte 1/2 y 1.5 en fechas; vuelve a escribir el número con el separador decimal que ella usa.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: its separator may mark decimals or thousands. Write %2 or %3.</source>
        <translation>%1 es ambiguo: su separador puede marcar decimales o miles. Escribe %2 o %3.</translation>
    </message>
    <message>
        <source>Saving has turned characters of this text into question marks. Save the file as &quot;CSV UTF-8&quot;, which has them all.</source>
        <translation>Al guardar, algunos caracteres de este texto se convirtieron en signos de interrogación. Guarda el archivo como «CSV UTF-8», que los admite todos.</translation>
    </message>
    <message>
        <source>The quotation mark that opens cell %1 of this row is never closed.</source>
        <translation>Las comillas que abren la celda %1 de esta fila no se cierran.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it names the types %2. Write one of these instead.</source>
        <translation>%1 es ambiguo: designa los tipos %2. Escribe uno de ellos en su lugar.</translation>
    </message>
    <message>
        <source>The file does not say what its rows are. Give their type, as with --type Item.weapon.</source>
        <translation>El archivo no dice qué son sus filas. Indica su tipo, por ejemplo con --type Item.weapon.</translation>
    </message>
    <message>
        <source>Reading the headings</source>
        <translation>Leyendo los encabezados</translation>
    </message>
    <message>
        <source>This is a workbook. Save its sheet as &quot;CSV UTF-8&quot;, and import that file.</source>
        <translation>Esto es un libro de hojas de cálculo. Guarda su hoja como «CSV UTF-8» e importa ese archivo.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>Esto no es un archivo de texto.</translation>
    </message>
    <message>
        <source>This line is in another encoding than the rest. Save the file as &quot;CSV UTF-8&quot;.</source>
        <translation>Esta línea tiene una codificación distinta del resto. Guarda el archivo como «CSV UTF-8».</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>Writing rows</source>
        <translation>Escribiendo las filas</translation>
    </message>
    <message>
        <source>Finding the columns</source>
        <translation>Buscando las columnas</translation>
    </message>
    <message>
        <source>Reading the documents</source>
        <translation>Leyendo los documentos</translation>
    </message>
    <message>
        <source>None of these documents has such a field.</source>
        <translation>Ninguno de estos documentos tiene ese campo.</translation>
    </message>
    <message>
        <source>A visitor</source>
        <translation>Un visitante</translation>
    </message>
    <message>
        <source>A deleted user</source>
        <translation>Un usuario eliminado</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>The world is damaged, and there is no sound backup of it.</source>
        <translation>El mundo está dañado y no hay ninguna copia de seguridad intacta.</translation>
    </message>
    <message>
        <source>The damaged file is kept as %1</source>
        <translation>El archivo dañado se conserva como %1</translation>
    </message>
    <message>
        <source>No backup could be made: %1</source>
        <translation>No se pudo hacer una copia de seguridad: %1</translation>
    </message>
    <message>
        <source>The newest sound backup is from %1. &quot;sheetsmith restore %2&quot; returns to it, and keeps the damaged file.</source>
        <translation>La última copia de seguridad intacta es del %1. «sheetsmith restore %2» vuelve a ella y conserva el archivo dañado.</translation>
    </message>
    <message>
        <source>Make one now, and print its path</source>
        <translation>Hacer una ahora y mostrar su ruta</translation>
    </message>
    <message>
        <source>A damaged world takes the newest sound backup instead, and its file is kept beside it.</source>
        <translation>Un mundo dañado toma en su lugar la última copia de seguridad intacta, y su archivo se conserva al lado.</translation>
    </message>
    <message>
        <source>Print the man page, or the completion for a shell</source>
        <translation>Mostrar la página de manual o el autocompletado para un shell</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>No hay memoria suficiente para esto.</translation>
    </message>
    <message>
        <source>Documents with errors, which `validate` lists: %1</source>
        <translation>Documentos con errores, que `validate` enumera: %1</translation>
    </message>
    <message>
        <source>The keys that lead to one value are longer than %L1 characters.</source>
        <translation>Las claves que llevan a un valor superan los %L1 caracteres.</translation>
    </message>
    <message>
        <source>The paths of all values together are longer than %L1 characters.</source>
        <translation>Las rutas de todos los valores juntas superan los %L1 caracteres.</translation>
    </message>
    <message>
        <source>The data has more than %L1 values.</source>
        <translation>Los datos tienen más de %L1 valores.</translation>
    </message>
    <message>
        <source>The file has more than %L1 records.</source>
        <translation>El archivo tiene más de %L1 registros.</translation>
    </message>
    <message>
        <source>it holds a null character.</source>
        <translation>contiene un carácter nulo.</translation>
    </message>
    <message>
        <source>An export or write-back was interrupted, and has now been finished.</source>
        <translation>Se interrumpió una exportación o un volcado, y ahora se ha completado.</translation>
    </message>
    <message>
        <source>This was left as it is; write it again. %1</source>
        <translation>Esto se dejó como estaba; vuelve a escribirlo. %1</translation>
    </message>
    <message>
        <source>What was to be written there is gone.</source>
        <translation>Lo que se iba a escribir ahí ya no existe.</translation>
    </message>
    <message>
        <source>It has changed since.</source>
        <translation>Ha cambiado desde entonces.</translation>
    </message>
    <message>
        <source>Waiting for another export of this world</source>
        <translation>Esperando a otra exportación de este mundo</translation>
    </message>
    <message>
        <source>The database holds more than %L1 MB, or more than %L2 records.</source>
        <translation>La base de datos contiene más de %L1 MB o más de %L2 registros.</translation>
    </message>
    <message>
        <source>The text holds half of a Unicode surrogate pair.</source>
        <translation>El texto contiene la mitad de un par sustituto de Unicode.</translation>
    </message>
    <message>
        <source>%1 becomes %2, which is not the same amount.</source>
        <translation>%1 pasa a ser %2, que no es la misma cantidad.</translation>
    </message>
    <message>
        <source>There is no role %1, so this admits only game masters. The roles are: %2.</source>
        <translation>No existe el rol %1, así que solo se admite a directores de juego. Los roles son: %2.</translation>
    </message>
    <message>
        <source>No package declares %1 and no document has it, so its steps change nothing.</source>
        <translation>Ningún paquete declara %1 y ningún documento lo tiene, así que sus pasos no cambian nada.</translation>
    </message>
    <message>
        <source>The script still names %1, which the model no longer has.</source>
        <translation>El script aún menciona %1, que el modelo ya no tiene.</translation>
    </message>
    <message>
        <source>The scripts register no model for it.</source>
        <translation>Los scripts no registran ningún modelo para este tipo.</translation>
    </message>
    <message>
        <source>The table has more than %L1 rows, %L2 columns or %L3 cells.</source>
        <translation>La tabla tiene más de %L1 filas, %L2 columnas o %L3 celdas.</translation>
    </message>
    <message>
        <source>There is too little room on the disk.</source>
        <translation>No hay espacio suficiente en el disco.</translation>
    </message>
    <message>
        <source>Another program has this world open. Close it there first.</source>
        <translation>Otro programa tiene abierto este mundo. Ciérralo allí primero.</translation>
    </message>
    <message>
        <source>Packages</source>
        <translation>Paquetes</translation>
    </message>
    <message>
        <source>The package was taken.</source>
        <translation>Se ha incorporado el paquete.</translation>
    </message>
</context>
<context>
    <name>ReaderProcess</name>
    <message>
        <source>The link %1 leads out of the package.</source>
        <translation>El enlace %1 sale del paquete.</translation>
    </message>
    <message>
        <source>The folder %1 is gone.</source>
        <translation>La carpeta %1 ya no está.</translation>
    </message>
    <message>
        <source>The path %1 has a * in it.</source>
        <translation>La ruta %1 contiene un *.</translation>
    </message>
    <message>
        <source>No temporary folder could be made: %1</source>
        <translation>No se pudo crear una carpeta temporal: %1</translation>
    </message>
    <message>
        <source>The scripts needed more than %1 MB of memory.</source>
        <translation>Los scripts necesitaron más de %1 MB de memoria.</translation>
    </message>
    <message>
        <source>Node.js ended with status %1.</source>
        <translation>Node.js terminó con el código %1.</translation>
    </message>
    <message>
        <source>The scripts gave more than %1 MB of schemas.</source>
        <translation>Los scripts dieron más de %1 MB de esquemas.</translation>
    </message>
    <message>
        <source>The scripts did not finish within %1 s.</source>
        <translation>Los scripts no terminaron en %1 s.</translation>
    </message>
    <message>
        <source>Node.js could not be started: %1</source>
        <translation>No se pudo iniciar Node.js: %1</translation>
    </message>
    <message>
        <source>Reading the schemas of %1</source>
        <translation>Leyendo los esquemas de %1</translation>
    </message>
    <message>
        <source>The scripts gave no usable answer: %1</source>
        <translation>Los scripts no dieron una respuesta útil: %1</translation>
    </message>
</context>
<context>
    <name>RecordDialog</name>
    <message>
        <source>New Record in %1</source>
        <translation>Nuevo registro en %1</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Crear</translation>
    </message>
    <message>
        <source>Required: %1</source>
        <translation>Obligatorio: %1</translation>
    </message>
    <message>
        <source>This value cannot be stored.</source>
        <translation>Este valor no se puede guardar.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The copy needs a value of its own for: %1</source>
        <translation>La copia necesita un valor propio para: %1</translation>
    </message>
</context>
<context>
    <name>RecoveryDialog</name>
    <message>
        <source>Checking the backups</source>
        <translation>Comprobando las copias de seguridad</translation>
    </message>
    <message>
        <source>There is no sound backup of this world. Its file is left as it is.</source>
        <translation>No hay ninguna copia de seguridad intacta de este mundo. Su archivo se deja como está.</translation>
    </message>
    <message>
        <source>Restoring the backup</source>
        <translation>Restaurando la copia de seguridad</translation>
    </message>
    <message>
        <source>The backup could not be restored.</source>
        <translation>No se pudo restaurar la copia de seguridad.</translation>
    </message>
    <message>
        <source>The backup is restored. The damaged file is kept as
%1</source>
        <translation>Se ha restaurado la copia de seguridad. El archivo dañado se conserva como
%1</translation>
    </message>
    <message>
        <source>Damaged World</source>
        <translation>Mundo dañado</translation>
    </message>
    <message>
        <source>The world “%1” is damaged.

Its newest sound backup is from %2. Restoring it takes back all later changes. The damaged file is kept beside it.</source>
        <translation>El mundo «%1» está dañado.

Su última copia de seguridad intacta es del %2. Restaurarla deshace todos los cambios posteriores. El archivo dañado se conserva al lado.</translation>
    </message>
    <message>
        <source>&amp;Restore the Backup</source>
        <translation>&amp;Restaurar la copia</translation>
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
    <name>RefreshDialog</name>
    <message>
        <source>Refresh from Source</source>
        <translation>Actualizar desde el origen</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Actualizar</translation>
    </message>
    <message>
        <source>A ticked field takes the source’s value. The others keep theirs, and count as your own changes from now on.</source>
        <translation>Un campo marcado toma el valor del origen. Los demás conservan el suyo y desde ahora cuentan como cambios tuyos.</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Diferencias</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>In the Copy</source>
        <translation>En la copia</translation>
    </message>
    <message>
        <source>In the Source</source>
        <translation>En el origen</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Cambiado</translation>
    </message>
    <message>
        <source>Changed in both, or not known:</source>
        <translation>Cambiado en ambos, o no se sabe:</translation>
    </message>
    <message>
        <source>&amp;Take All</source>
        <translation>&amp;Tomar todo</translation>
    </message>
    <message>
        <source>&amp;Keep All</source>
        <translation>C&amp;onservar todo</translation>
    </message>
    <message>
        <source>&amp;Source Not Found (%L1)…</source>
        <translation>O&amp;rigen no encontrado (%L1)…</translation>
    </message>
    <message>
        <source>These copies stay as they are.</source>
        <translation>Estas copias se quedan como están.</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, de %2</translation>
    </message>
    <message>
        <source>In the source</source>
        <translation>En el origen</translation>
    </message>
    <message>
        <source>In both</source>
        <translation>En ambos</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>No se sabe</translation>
    </message>
    <message>
        <source>In the copy</source>
        <translation>En la copia</translation>
    </message>
    <message>
        <source>What the source held when the copy was made is not known.</source>
        <translation>No se sabe qué contenía el origen cuando se hizo la copia.</translation>
    </message>
    <message>
        <source>Copies that differ: %L1 of %L2. Fields to take: %L3 of %L4.</source>
        <translation>Copias que difieren: %L1 de %L2. Campos que tomar: %L3 de %L4.</translation>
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
    <name>ReplaceDialog</name>
    <message>
        <source>Find and Replace</source>
        <translation>Buscar y sustituir</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Sustituir</translation>
    </message>
    <message>
        <source>&amp;Find:</source>
        <translation>&amp;Buscar:</translation>
    </message>
    <message>
        <source>Replace &amp;with:</source>
        <translation>Sustituir &amp;por:</translation>
    </message>
    <message>
        <source>Where to search</source>
        <translation>Dónde buscar</translation>
    </message>
    <message>
        <source>The world and all packs</source>
        <translation>El mundo y todos los compendios</translation>
    </message>
    <message>
        <source>Selected documents: %L1</source>
        <translation>Documentos seleccionados: %L1</translation>
    </message>
    <message>
        <source>&amp;Names</source>
        <translation>&amp;Nombres</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Texto</translation>
    </message>
    <message>
        <source>In:</source>
        <translation>En:</translation>
    </message>
    <message>
        <source>&amp;Match case</source>
        <translation>Distinguir &amp;mayúsculas</translation>
    </message>
    <message>
        <source>W&amp;hole words</source>
        <translation>Palabras c&amp;ompletas</translation>
    </message>
    <message>
        <source>Regular e&amp;xpression</source>
        <translation>E&amp;xpresión regular</translation>
    </message>
    <message>
        <source>In the replacement, $1 to $9 stand for the groups and $$ for a dollar sign.</source>
        <translation>En la sustitución, de $1 a $9 representan los grupos y $$ un signo de dólar.</translation>
    </message>
    <message>
        <source>Press Enter for a preview. Markup, links, rolls and ids are never changed.</source>
        <translation>Pulsa Intro para una vista previa. El marcado, los enlaces, las tiradas y los id nunca se cambian.</translation>
    </message>
    <message>
        <source>Tick Names, Text or both.</source>
        <translation>Marca Nombres, Texto o ambos.</translation>
    </message>
    <message>
        <source>Found no “%1” to replace.</source>
        <translation>No se encontró «%1» para sustituir.</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>&amp;Vista previa</translation>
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
    <name>RevisionsDialog</name>
    <message>
        <source>Revisions of %1</source>
        <translation>Revisiones de %1</translation>
    </message>
    <message>
        <source>Revisions</source>
        <translation>Revisiones</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparación</translation>
    </message>
    <message>
        <source>What It &amp;Changed</source>
        <translation>Qué &amp;cambió</translation>
    </message>
    <message>
        <source>What Restoring &amp;Would Change</source>
        <translation>Qué cambiaría &amp;al restaurar</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Por</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Restored</source>
        <translation>Restaurado</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>This change removed the document.</source>
        <translation>Este cambio quitó el documento.</translation>
    </message>
    <message>
        <source>This is the document as it is now.</source>
        <translation>Este es el documento tal como está ahora.</translation>
    </message>
    <message>
        <source>You may not change this document.</source>
        <translation>No puedes cambiar este documento.</translation>
    </message>
    <message>
        <source>Restoring returns the document to how it was after this change. It can be undone.</source>
        <translation>Al restaurar, el documento vuelve a como estaba tras este cambio. Se puede deshacer.</translation>
    </message>
    <message>
        <source>&amp;Restore This Revision</source>
        <translation>&amp;Restaurar esta revisión</translation>
    </message>
    <message>
        <source>Reading the history</source>
        <translation>Leyendo el historial</translation>
    </message>
    <message>
        <source>The history could not be read.</source>
        <translation>No se pudo leer el historial.</translation>
    </message>
    <message>
        <source>The revision was not restored.</source>
        <translation>No se restauró la revisión.</translation>
    </message>
    <message>
        <source>The revision was restored.</source>
        <translation>Se restauró la revisión.</translation>
    </message>
</context>
<context>
    <name>RowMatcher</name>
    <message>
        <source>%1 is not a UUID. Leave the cell empty for a new document.</source>
        <translation>%1 no es un UUID. Deja la celda vacía para un documento nuevo.</translation>
    </message>
    <message>
        <source>There is no document %1 here.</source>
        <translation>Aquí no hay ningún documento %1.</translation>
    </message>
    <message>
        <source>%1 is not an id of 16 letters and digits. Leave the cell empty for a new document.</source>
        <translation>%1 no es un id de 16 letras y cifras. Deja la celda vacía para un documento nuevo.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it fits %2 documents, such as %3. Choose a pack, or add a column &quot;uuid&quot;.</source>
        <translation>%1 es ambiguo: coincide con %2 documentos, como %3. Elige un compendio o añade una columna «uuid».</translation>
    </message>
    <message>
        <source>%1 is ambiguous: several folders have that name. Write one of their ids: %2.</source>
        <translation>%1 es ambiguo: varias carpetas tienen ese nombre. Escribe uno de sus id: %2.</translation>
    </message>
    <message>
        <source>There is no folder %1 where this document is.</source>
        <translation>No hay ninguna carpeta %1 donde está este documento.</translation>
    </message>
</context>
<context>
    <name>RowPlanner</name>
    <message>
        <source>The file is not in UTF-8, so it was read as Windows-1252. If letters look wrong, save it as &quot;CSV UTF-8&quot;.</source>
        <translation>El archivo no está en UTF-8, así que se leyó como Windows-1252. Si las letras se ven mal, guárdalo como «CSV UTF-8».</translation>
    </message>
    <message>
        <source>The heading of column %1 is ambiguous: it fits %2. Choose its field, or write one of these as the heading.</source>
        <translation>El encabezado de la columna %1 es ambiguo: coincide con %2. Elige su campo o escribe uno de estos como encabezado.</translation>
    </message>
    <message>
        <source>Column %1 names no field, and is left out.</source>
        <translation>La columna %1 no designa ningún campo y se omite.</translation>
    </message>
    <message>
        <source>Column %1 names a calculated field, and is left out.</source>
        <translation>La columna %1 designa un campo calculado y se omite.</translation>
    </message>
    <message>
        <source>The columns %1 and %2 both fill %3. Leave one of them out.</source>
        <translation>Las columnas %1 y %2 rellenan ambas %3. Omite una de ellas.</translation>
    </message>
    <message>
        <source>No column says which document a row is about. Row %1 was taken for the headings, and one of them must be Name, Id or UUID.</source>
        <translation>Ninguna columna indica a qué documento se refiere cada fila. La fila %1 se tomó como encabezados, y uno de ellos debe ser Name, Id o UUID.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Fila %1: %2</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3</source>
        <translation>Fila %1, columna %2: %3</translation>
    </message>
    <message>
        <source>It has more cells than there are headings. A cell with %1 in it needs quotation marks around it.</source>
        <translation>Tiene más celdas que encabezados. Una celda que contenga %1 debe ir entre comillas.</translation>
    </message>
    <message>
        <source>Row %1 holds totals, and is left out.</source>
        <translation>La fila %1 contiene totales y se omite.</translation>
    </message>
    <message>
        <source>The document&apos;s type is %1, and an import cannot change it.</source>
        <translation>El tipo del documento es %1, y una importación no puede cambiarlo.</translation>
    </message>
    <message>
        <source>%1 spreadsheets</source>
        <translation>%1 hojas de cálculo</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message>
        <source>A row needs a name, or the id of a document.</source>
        <translation>Una fila necesita un nombre o el id de un documento.</translation>
    </message>
    <message>
        <source>This is ambiguous: %1 has the same name.</source>
        <translation>Esto es ambiguo: %1 tiene el mismo nombre.</translation>
    </message>
    <message>
        <source>This is ambiguous: %1 is about the same document. Empty this cell to make a new one.</source>
        <translation>Esto es ambiguo: %1 se refiere al mismo documento. Vacía esta celda para crear uno nuevo.</translation>
    </message>
    <message>
        <source>row %1 of %2</source>
        <translation>la fila %1 de %2</translation>
    </message>
</context>
<context>
    <name>SafeCopyDialog</name>
    <message>
        <source>Export a Player-Safe Copy</source>
        <translation>Exportar una copia para jugadores</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>The copy holds only what %1 may see, and no history or users.</source>
        <translation>La copia solo contiene lo que %1 puede ver, sin historial ni usuarios.</translation>
    </message>
    <message>
        <source>A Sheetsmith world</source>
        <translation>Un mundo de Sheetsmith</translation>
    </message>
    <message>
        <source>A folder of JSON files</source>
        <translation>Una carpeta de archivos JSON</translation>
    </message>
    <message>
        <source>A folder of YAML files</source>
        <translation>Una carpeta de archivos YAML</translation>
    </message>
    <message>
        <source>LevelDB (Foundry 11 and later)</source>
        <translation>LevelDB (Foundry 11 y posteriores)</translation>
    </message>
    <message>
        <source>NeDB (Foundry 10 and earlier)</source>
        <translation>NeDB (Foundry 10 y anteriores)</translation>
    </message>
    <message>
        <source>&amp;As:</source>
        <translation>&amp;Formato:</translation>
    </message>
    <message>
        <source>%1 for players</source>
        <translation>%1 para jugadores</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>&amp;Elegir…</translation>
    </message>
    <message>
        <source>&amp;To:</source>
        <translation>&amp;Destino:</translation>
    </message>
    <message>
        <source>Export to Folder</source>
        <translation>Exportar a una carpeta</translation>
    </message>
    <message>
        <source>Choose a name that no file has yet.</source>
        <translation>Elige un nombre que aún no tenga ningún archivo.</translation>
    </message>
    <message>
        <source>Choose a new or empty folder.</source>
        <translation>Elige una carpeta nueva o vacía.</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportando</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was written.</source>
        <translation>Cancelado. No se escribió nada.</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>No se escribió nada.</translation>
    </message>
    <message>
        <source>The player-safe copy is %1</source>
        <translation>La copia para jugadores es %1</translation>
    </message>
</context>
<context>
    <name>SavedViews</name>
    <message>
        <source>Views are kept for each user, so they can be changed only by one who is logged in, and in their own view.</source>
        <translation>Las vistas se guardan por usuario, así que solo puede cambiarlas quien ha iniciado sesión y no está viendo el mundo como otro.</translation>
    </message>
    <message>
        <source>A view needs a name.</source>
        <translation>Una vista necesita un nombre.</translation>
    </message>
</context>
<context>
    <name>SchemaProvider</name>
    <message>
        <source>Its schemas were not read. %1 %2</source>
        <translation>No se leyeron sus esquemas. %1 %2</translation>
    </message>
    <message>
        <source>The schemas that the world had for version %1 are kept.</source>
        <translation>Se conservan los esquemas que el mundo tenía para la versión %1.</translation>
    </message>
    <message>
        <source>Fields are guessed from template.json and the documents.</source>
        <translation>Los campos se deducen de template.json y de los documentos.</translation>
    </message>
    <message>
        <source>Fields are guessed from the documents.</source>
        <translation>Los campos se deducen de los documentos.</translation>
    </message>
    <message>
        <source>To read its schemas, use Read Schemas in Packages, or --run-scripts.</source>
        <translation>Para leer sus esquemas, usa «Leer esquemas» en «Paquetes», o --run-scripts.</translation>
    </message>
    <message>
        <source>This is version %1. %2 %3</source>
        <translation>Esta es la versión %1. %2 %3</translation>
    </message>
    <message>
        <source>Its scripts were not run. %1 %2</source>
        <translation>No se ejecutaron sus scripts. %1 %2</translation>
    </message>
    <message>
        <source>The script %1 is not in the folder. Use a release of the package, or build it first.</source>
        <translation>El script %1 no está en la carpeta. Usa una versión publicada del paquete o compílalo antes.</translation>
    </message>
    <message>
        <source>The scripts gave no usable answer.</source>
        <translation>Los scripts no dieron una respuesta útil.</translation>
    </message>
    <message numerus="yes">
        <source>Read the schemas of %n subtype(s).</source>
        <translation>
            <numerusform>Se leyó el esquema de %n subtipo.</numerusform>
            <numerusform>Se leyeron los esquemas de %n subtipos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its scripts ran, and gave no schemas.</source>
        <translation>Sus scripts se ejecutaron, pero no dieron esquemas.</translation>
    </message>
    <message>
        <source>The scripts declare more than %1 models.</source>
        <translation>Los scripts declaran más de %1 modelos.</translation>
    </message>
    <message>
        <source>No schema was read, so the fields are guessed. %1</source>
        <translation>No se leyó ningún esquema, así que los campos se deducen. %1</translation>
    </message>
    <message numerus="yes">
        <source>%n more part(s) could not be read.</source>
        <translation>
            <numerusform>No se pudo leer %n parte más.</numerusform>
            <numerusform>No se pudieron leer %n partes más.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ScriptPage</name>
    <message>
        <source>Add a Script</source>
        <translation>Añadir un script</translation>
    </message>
    <message>
        <source>A script works out derived values, such as modifiers or carried weight, and can refuse values that do not go together. This model has none.</source>
        <translation>Un script calcula valores derivados, como modificadores o el peso cargado, y puede rechazar valores incompatibles. Este modelo no tiene ninguno.</translation>
    </message>
    <message>
        <source>Insert Method</source>
        <translation>Insertar método</translation>
    </message>
    <message>
        <source>Remove Script</source>
        <translation>Quitar script</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>Script</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Errores</translation>
    </message>
    <message>
        <source>Values before effects apply</source>
        <translation>Valores antes de aplicar los efectos</translation>
    </message>
    <message>
        <source>Values after effects apply</source>
        <translation>Valores tras aplicar los efectos</translation>
    </message>
    <message>
        <source>What @paths can reach</source>
        <translation>Lo que alcanzan las @rutas</translation>
    </message>
    <message>
        <source>An effect’s custom change</source>
        <translation>Cambio personalizado de un efecto</translation>
    </message>
    <message>
        <source>Refuse values that do not go together</source>
        <translation>Rechazar valores incompatibles</translation>
    </message>
    <message>
        <source>Update imported documents</source>
        <translation>Actualizar los documentos importados</translation>
    </message>
    <message>
        <source>Edit the Script</source>
        <translation>Editar el script</translation>
    </message>
    <message>
        <source>The script could not be changed.</source>
        <translation>No se pudo cambiar el script.</translation>
    </message>
    <message>
        <source>Remove the Script</source>
        <translation>Quitar el script</translation>
    </message>
    <message>
        <source>No subtype uses this model, so the script was only loaded.</source>
        <translation>Ningún subtipo usa este modelo, así que el script solo se cargó.</translation>
    </message>
    <message>
        <source>Tried on a new document.</source>
        <translation>Probado con un documento nuevo.</translation>
    </message>
    <message>
        <source>Tried on %1.</source>
        <translation>Probado con %1.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>No errors.</source>
        <translation>Sin errores.</translation>
    </message>
    <message>
        <source>A derived value is a line such as this.total = this.base + this.bonus. To give it a label and a place, add a field of that key, and untick “Stored, not calculated”.</source>
        <translation>Un valor derivado es una línea como this.total = this.base + this.bonus. Para darle una etiqueta y un lugar, añade un campo con esa clave y desmarca «Guardado, no calculado».</translation>
    </message>
</context>
<context>
    <name>ScriptProcess</name>
    <message>
        <source>Scripts cannot run, because this program does not start: %1</source>
        <translation>No se pueden ejecutar scripts porque este programa no arranca: %1</translation>
    </message>
    <message>
        <source>The script crashed the engine, and was stopped.</source>
        <translation>El script hizo fallar el motor y se detuvo.</translation>
    </message>
    <message>
        <source>The script did not come to an end, and was stopped.</source>
        <translation>El script no terminaba y se detuvo.</translation>
    </message>
    <message>
        <source>The script took more than %1 MB of memory, and was stopped.</source>
        <translation>El script ocupó más de %1 MB de memoria y se detuvo.</translation>
    </message>
</context>
<context>
    <name>ScriptRunner</name>
    <message>
        <source>A script has changed the language&apos;s own objects, so that its results cannot be read.</source>
        <translation>Un script ha cambiado los objetos propios del lenguaje, así que no se pueden leer sus resultados.</translation>
    </message>
    <message>
        <source>The script had to be stopped for several other documents, so it was not run here.</source>
        <translation>Hubo que detener el script en varios otros documentos, así que aquí no se ejecutó.</translation>
    </message>
</context>
<context>
    <name>ScriptsDialog</name>
    <message>
        <source>Read Schemas</source>
        <translation>Leer esquemas</translation>
    </message>
    <message>
        <source>Foundry packages describe their fields in JavaScript. Sheetsmith can run it once to get each field’s real type, label and limits, and keeps them in the world. Otherwise it guesses the fields from the documents.</source>
        <translation>Los paquetes de Foundry describen sus campos en JavaScript. Sheetsmith puede ejecutarlo una vez para obtener el tipo, la etiqueta y los límites reales de cada campo, y los guarda en el mundo. Si no, deduce los campos de los documentos.</translation>
    </message>
    <message>
        <source>What will run</source>
        <translation>Qué se ejecutará</translation>
    </message>
    <message>
        <source>How it will run</source>
        <translation>Cómo se ejecutará</translation>
    </message>
    <message>
        <source>It cannot run yet</source>
        <translation>Aún no se puede ejecutar</translation>
    </message>
    <message>
        <source>It runs in Node.js %1, with an empty environment and limited memory, for at most %2 s.</source>
        <translation>Se ejecuta en Node.js %1, con un entorno vacío y memoria limitada, durante %2 s como máximo.</translation>
    </message>
    <message>
        <source>Install it, then choose Read Schemas in Packages.</source>
        <translation>Instálalo y elige después «Leer esquemas» en «Paquetes».</translation>
    </message>
    <message>
        <source>This is someone else’s code. Run it only if you would trust it in Foundry.</source>
        <translation>Este código es de otra persona. Ejecútalo solo si confiarías en él en Foundry.</translation>
    </message>
    <message>
        <source>These files can load others from the same packages.</source>
        <translation>Estos archivos pueden cargar otros de los mismos paquetes.</translation>
    </message>
    <message>
        <source>&amp;Run Scripts</source>
        <translation>&amp;Ejecutar scripts</translation>
    </message>
    <message>
        <source>Looking for Node.js</source>
        <translation>Buscando Node.js</translation>
    </message>
    <message>
        <source>Looking for packages</source>
        <translation>Buscando paquetes</translation>
    </message>
    <message>
        <source>Import &amp;Without Them</source>
        <translation>Importar &amp;sin ellos</translation>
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
    <message>
        <source>Choose from the list</source>
        <translation>Elegir de la lista</translation>
    </message>
</context>
<context>
    <name>SheetFile</name>
    <message>
        <source>A tab needs a name.</source>
        <translation>Una pestaña necesita un nombre.</translation>
    </message>
    <message>
        <source>That tab belongs to another package. This one can add fields to it, and tabs after it.</source>
        <translation>Esa pestaña pertenece a otro paquete. Este puede añadirle campos, y pestañas detrás de ella.</translation>
    </message>
    <message>
        <source>A field of a list’s entries stays with its list.</source>
        <translation>Un campo de las entradas de una lista se queda con su lista.</translation>
    </message>
    <message>
        <source>Another package puts this field on its tab. This one can only hide it.</source>
        <translation>Otro paquete pone este campo en su pestaña. Este solo puede ocultarlo.</translation>
    </message>
    <message>
        <source>Another package hides this field.</source>
        <translation>Otro paquete oculta este campo.</translation>
    </message>
    <message>
        <source>%1 is offered already.</source>
        <translation>%1 ya se sugiere.</translation>
    </message>
</context>
<context>
    <name>SheetLayoutPage</name>
    <message>
        <source>Move To</source>
        <translation>Mover a</translation>
    </message>
    <message>
        <source>Tabs and fields</source>
        <translation>Pestañas y campos</translation>
    </message>
    <message>
        <source>Tab or field</source>
        <translation>Pestaña o campo</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clave</translation>
    </message>
    <message>
        <source>Rename a Tab</source>
        <translation>Renombrar una pestaña</translation>
    </message>
    <message>
        <source>Add Tab</source>
        <translation>Añadir pestaña</translation>
    </message>
    <message>
        <source>Rename Tab</source>
        <translation>Renombrar pestaña</translation>
    </message>
    <message>
        <source>Remove Tab</source>
        <translation>Quitar pestaña</translation>
    </message>
    <message>
        <source>Remove a Tab</source>
        <translation>Quitar una pestaña</translation>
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
        <source>Offered choices</source>
        <translation>Opciones sugeridas</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etiqueta</translation>
    </message>
    <message>
        <source>Add Choice</source>
        <translation>Añadir opción</translation>
    </message>
    <message>
        <source>Remove Choice</source>
        <translation>Quitar opción</translation>
    </message>
    <message>
        <source>Sheets belong to subtypes. Choose one that extends %1 to arrange these fields.</source>
        <translation>Las fichas pertenecen a los subtipos. Elige uno que herede de %1 para organizar estos campos.</translation>
    </message>
    <message>
        <source>Choose a subtype to arrange its sheet.</source>
        <translation>Elige un subtipo para organizar su ficha.</translation>
    </message>
    <message>
        <source>Placed automatically</source>
        <translation>Colocados automáticamente</translation>
    </message>
    <message>
        <source>Small fields go on the first tab, and large groups get tabs of their own.</source>
        <translation>Los campos pequeños van en la primera pestaña y los grupos grandes tienen la suya.</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Ocultos</translation>
    </message>
    <message>
        <source>A text, number, list or map without fixed choices can offer some.</source>
        <translation>Un texto, número, lista o diccionario sin opciones fijas puede sugerir algunas.</translation>
    </message>
    <message>
        <source>Choices to offer for %1. Other values stay valid.</source>
        <translation>Opciones sugeridas para %1. Otros valores siguen siendo válidos.</translation>
    </message>
    <message>
        <source>Change the Offered Choices</source>
        <translation>Cambiar las opciones sugeridas</translation>
    </message>
    <message>
        <source>Add a Tab</source>
        <translation>Añadir una pestaña</translation>
    </message>
    <message>
        <source>New Tab</source>
        <translation>Nueva pestaña</translation>
    </message>
    <message>
        <source>Move a Tab</source>
        <translation>Mover una pestaña</translation>
    </message>
    <message>
        <source>Hide a Field</source>
        <translation>Ocultar un campo</translation>
    </message>
    <message>
        <source>Move a Field</source>
        <translation>Mover un campo</translation>
    </message>
    <message>
        <source>A field can go on a tab, or back into its own group.</source>
        <translation>Un campo puede ir a una pestaña o volver a su propio grupo.</translation>
    </message>
    <message>
        <source>on the first tab, unless large</source>
        <translation>primera pestaña, salvo si es grande</translation>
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
    <message>
        <source>Collections</source>
        <translation>Colecciones</translation>
    </message>
</context>
<context>
    <name>SpreadsheetDialog</name>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>The &amp;rows are:</source>
        <translation>Las &amp;filas son:</translation>
    </message>
    <message>
        <source>&amp;Update and add in:</source>
        <translation>&amp;Actualizar y añadir en:</translation>
    </message>
    <message>
        <source>&amp;Headings in row:</source>
        <translation>&amp;Encabezados en la fila:</translation>
    </message>
    <message>
        <source>As the file shows</source>
        <translation>Según el archivo</translation>
    </message>
    <message>
        <source>Point (1,234.5)</source>
        <translation>Punto (1,234.5)</translation>
    </message>
    <message>
        <source>Comma (1.234,5)</source>
        <translation>Coma (1.234,5)</translation>
    </message>
    <message>
        <source>&amp;Decimal sign:</source>
        <translation>Separador &amp;decimal:</translation>
    </message>
    <message>
        <source>%1, each of its own type</source>
        <translation>%1, con el tipo de cada fila</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 (collection)</source>
        <translation>%1 (colección)</translation>
    </message>
    <message>
        <source>%1 (new collection)</source>
        <translation>%1 (colección nueva)</translation>
    </message>
    <message>
        <source>Wherever each one is; new ones in the world</source>
        <translation>Donde esté cada uno; los nuevos, en el mundo</translation>
    </message>
    <message>
        <source>The world’s own documents</source>
        <translation>Los documentos propios del mundo</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Comparando…</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Comparando</translation>
    </message>
    <message>
        <source>Cancelled. Change a setting to compare again.</source>
        <translation>Cancelado. Cambia un ajuste para volver a comparar.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Leyendo</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>No se importó nada.</translation>
    </message>
</context>
<context>
    <name>SpreadsheetJobs</name>
    <message>
        <source>CSV with commas and decimal points (*.csv)</source>
        <translation>CSV con comas y puntos decimales (*.csv)</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas (*.csv)</source>
        <translation>CSV con punto y coma y comas decimales (*.csv)</translation>
    </message>
    <message>
        <source>TSV, with tabs (*.tsv)</source>
        <translation>TSV, con tabuladores (*.tsv)</translation>
    </message>
    <message>
        <source>Export as a Spreadsheet</source>
        <translation>Exportar como hoja de cálculo</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportando</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was written.</source>
        <translation>Cancelado. No se escribió nada.</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportado a %1</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>No se escribió nada.</translation>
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
        <source>Import a Spreadsheet</source>
        <translation>Importar una hoja de cálculo</translation>
    </message>
    <message>
        <source>CSV and TSV (*.csv *.tsv *.tab *.txt);;All files (*)</source>
        <translation>CSV y TSV (*.csv *.tsv *.tab *.txt);;Todos los archivos (*)</translation>
    </message>
</context>
<context>
    <name>StoredFileEditor</name>
    <message>
        <source>Choose File</source>
        <translation>Elegir archivo</translation>
    </message>
    <message>
        <source>Save File As</source>
        <translation>Guardar archivo como</translation>
    </message>
    <message>
        <source>Remove File</source>
        <translation>Quitar archivo</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Drop a file here, or choose one</source>
        <translation>Suelta un archivo aquí o elige uno</translation>
    </message>
    <message>
        <source>This field holds one file, so drop only one.</source>
        <translation>Este campo admite un solo archivo, así que suelta solo uno.</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>hasta %1</translation>
    </message>
    <message>
        <source>The field has changed in the meantime.</source>
        <translation>El campo ha cambiado mientras tanto.</translation>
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
        <source>Overview</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Metadata</source>
        <translation>Metadatos</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
</context>
<context>
    <name>TimeEditor</name>
    <message>
        <source>Write the time like this: %1</source>
        <translation>Escribe la fecha y la hora así: %1</translation>
    </message>
</context>
<context>
    <name>TrashDialog</name>
    <message>
        <source>Trash</source>
        <translation>Papelera</translation>
    </message>
    <message>
        <source>Deleted documents</source>
        <translation>Documentos eliminados</translation>
    </message>
    <message>
        <source>The trash is empty.</source>
        <translation>La papelera está vacía.</translation>
    </message>
    <message>
        <source>Nothing matches the filter.</source>
        <translation>Nada coincide con el filtro.</translation>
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
        <source>Was in</source>
        <translation>Estaba en</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Eliminado</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Por</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>Filter the trash</source>
        <translation>Filtrar la papelera</translation>
    </message>
    <message>
        <source>&amp;Empty the Trash…</source>
        <translation>&amp;Vaciar la papelera…</translation>
    </message>
    <message>
        <source>Selected: %L1</source>
        <translation>Seleccionados: %L1</translation>
    </message>
    <message>
        <source>What is deleted stays here until the trash is emptied or the history pruned.</source>
        <translation>Lo eliminado se queda aquí hasta que se vacía la papelera o se purga el historial.</translation>
    </message>
    <message>
        <source>Only a game master, or whoever deleted it, may restore it.</source>
        <translation>Solo un director de juego, o quien lo eliminó, puede restaurarlo.</translation>
    </message>
    <message>
        <source>Empty the trash? Documents in it: %L1</source>
        <translation>¿Vaciar la papelera? Documentos que contiene: %L1</translation>
    </message>
    <message>
        <source>Only Undo can then bring them back. They leave the world&apos;s file when the history is pruned.</source>
        <translation>Después, solo Deshacer podrá recuperarlos. Salen del archivo del mundo cuando se purga el historial.</translation>
    </message>
    <message>
        <source>&amp;Empty the Trash</source>
        <translation>&amp;Vaciar la papelera</translation>
    </message>
    <message>
        <source>The trash was not emptied.</source>
        <translation>No se vació la papelera.</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Restaurar</translation>
    </message>
    <message>
        <source>Reading the history</source>
        <translation>Leyendo el historial</translation>
    </message>
    <message>
        <source>The trash could not be read.</source>
        <translation>No se pudo leer la papelera.</translation>
    </message>
    <message>
        <source>Restoring</source>
        <translation>Restaurando</translation>
    </message>
    <message>
        <source>Nothing was restored.</source>
        <translation>No se restauró nada.</translation>
    </message>
    <message>
        <source>Restored: %L1</source>
        <translation>Restaurados: %L1</translation>
    </message>
</context>
<context>
    <name>TypeDialog</name>
    <message>
        <source>Change the Type of %1</source>
        <translation>Cambiar el tipo de %1</translation>
    </message>
    <message>
        <source>Change Type</source>
        <translation>Cambiar tipo</translation>
    </message>
    <message>
        <source>&amp;New type:</source>
        <translation>&amp;Nuevo tipo:</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Campos</translation>
    </message>
    <message>
        <source>The name, the image and embedded documents stay. Undo brings back what is dropped.</source>
        <translation>El nombre, la imagen y los documentos incrustados se conservan. Deshacer recupera lo descartado.</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>As %1</source>
        <translation>Como %1</translation>
    </message>
    <message>
        <source>Dropped (%L1)</source>
        <translation>Descartados (%L1)</translation>
    </message>
    <message>
        <source>Converted (%L1)</source>
        <translation>Convertidos (%L1)</translation>
    </message>
    <message>
        <source>Kept (%L1)</source>
        <translation>Conservados (%L1)</translation>
    </message>
    <message>
        <source>Every value fits the new type.</source>
        <translation>Todos los valores encajan en el nuevo tipo.</translation>
    </message>
    <message>
        <source>Values dropped: %L1, converted: %L2, kept: %L3.</source>
        <translation>Valores descartados: %L1, convertidos: %L2, conservados: %L3.</translation>
    </message>
</context>
<context>
    <name>UserForm</name>
    <message>
        <source>Add User</source>
        <translation>Añadir usuario</translation>
    </message>
    <message>
        <source>Set Password</source>
        <translation>Establecer contraseña</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>User:</source>
        <translation>Usuario:</translation>
    </message>
    <message>
        <source>&amp;Password:</source>
        <translation>&amp;Contraseña:</translation>
    </message>
    <message>
        <source>&amp;Once more:</source>
        <translation>&amp;Otra vez:</translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation>Las dos contraseñas no coinciden.</translation>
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
        <translation>&amp;Rol:</translation>
    </message>
</context>
<context>
    <name>UsersDialog</name>
    <message>
        <source>Users</source>
        <translation>Usuarios</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Usuario</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rol</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Añadir…</translation>
    </message>
    <message>
        <source>Set &amp;Password…</source>
        <translation>Establecer c&amp;ontraseña…</translation>
    </message>
    <message>
        <source>&amp;Delete…</source>
        <translation>&amp;Eliminar…</translation>
    </message>
    <message>
        <source>%1 (you)</source>
        <translation>%1 (tú)</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Establecida</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Role of %1</source>
        <translation>Rol de %1</translation>
    </message>
    <message>
        <source>This world asks for a login, and only users with a password can log in. That guards against mistakes, not against someone who opens the file with another program.</source>
        <translation>Este mundo pide iniciar sesión, y solo pueden hacerlo los usuarios con contraseña. Eso protege de los descuidos, no de quien abra el archivo con otro programa.</translation>
    </message>
    <message>
        <source>This world opens for its game master without a login, until a game master has a password.</source>
        <translation>Este mundo se abre para su director de juego sin iniciar sesión, hasta que un director de juego tenga contraseña.</translation>
    </message>
    <message>
        <source>Delete User</source>
        <translation>Eliminar usuario</translation>
    </message>
    <message>
        <source>Delete %1? Their documents stay.</source>
        <translation>¿Eliminar a %1? Sus documentos se conservan.</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>Game master</source>
        <translation>Director de juego</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>Miembro</translation>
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
    <name>sheetsmith::DesignSession</name>
    <message>
        <source>Discard the Draft</source>
        <translation>Descartar el borrador</translation>
    </message>
    <message>
        <source>This world has a package %1 already.</source>
        <translation>Este mundo ya tiene un paquete %1.</translation>
    </message>
    <message>
        <source>This folder holds a package already.</source>
        <translation>Esta carpeta ya contiene un paquete.</translation>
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
    <message>
        <source>This field cannot take its values from a list.</source>
        <translation>Este campo no puede tomar sus valores de una lista.</translation>
    </message>
    <message>
        <source>This world has no list named “%1”.</source>
        <translation>Este mundo no tiene ninguna lista llamada «%1».</translation>
    </message>
    <message>
        <source>Nothing can be changed while you view the world as another user.</source>
        <translation>No se puede cambiar nada mientras ves el mundo como otro usuario.</translation>
    </message>
    <message>
        <source>Last change</source>
        <translation>Último cambio</translation>
    </message>
    <message>
        <source>There is no such user.</source>
        <translation>Ese usuario no existe.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::AutomaticFields</name>
    <message>
        <source>The dates and users are those of the document that holds this one.</source>
        <translation>Las fechas y los usuarios son los del documento que contiene a este.</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>Creado</translation>
    </message>
    <message>
        <source>Created By</source>
        <translation>Creado por</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Modificado</translation>
    </message>
    <message>
        <source>Modified By</source>
        <translation>Modificado por</translation>
    </message>
    <message>
        <source>Nobody who was logged in</source>
        <translation>Nadie con sesión iniciada</translation>
    </message>
    <message>
        <source>An unknown user (%1)</source>
        <translation>Un usuario desconocido (%1)</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>No se sabe</translation>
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
        <translation>&amp;Restaurar…</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Copias de seguridad</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Back Up &amp;Now</source>
        <translation>&amp;Hacer copia ahora</translation>
    </message>
    <message>
        <source>While you work, the world is backed up every ten minutes. The last three are kept, and one for each of four earlier days. Of each other kind, the last ten are kept.</source>
        <translation>Mientras trabajas, se hace una copia del mundo cada diez minutos. Se conservan las tres últimas y una de cada uno de cuatro días anteriores. De cada una de las demás clases se conservan las diez últimas.</translation>
    </message>
    <message>
        <source>While you worked</source>
        <translation>Mientras trabajabas</translation>
    </message>
    <message>
        <source>On request</source>
        <translation>A petición</translation>
    </message>
    <message>
        <source>Before a migration</source>
        <translation>Antes de una migración</translation>
    </message>
    <message>
        <source>Before restoring</source>
        <translation>Antes de restaurar</translation>
    </message>
    <message>
        <source>Backing up the world</source>
        <translation>Haciendo una copia de seguridad del mundo</translation>
    </message>
    <message>
        <source>The world could not be backed up.</source>
        <translation>No se pudo hacer una copia de seguridad del mundo.</translation>
    </message>
    <message>
        <source>Return the world to how it was on %1?</source>
        <translation>¿Devolver el mundo a como estaba el %1?</translation>
    </message>
    <message>
        <source>All later changes go. The present state is backed up first.</source>
        <translation>Se pierden todos los cambios posteriores. Antes se hace una copia de seguridad del estado actual.</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Restaurar</translation>
    </message>
    <message>
        <source>Restoring the backup</source>
        <translation>Restaurando la copia de seguridad</translation>
    </message>
    <message>
        <source>The backup could not be restored.</source>
        <translation>No se pudo restaurar la copia de seguridad.</translation>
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
    <name>sheetsmith::ui::BulkBinding</name>
    <message>
        <source>The documents differ here, so this can be done only to one at a time.</source>
        <translation>Los documentos difieren aquí, así que esto solo se puede hacer de uno en uno.</translation>
    </message>
    <message>
        <source>The documents differ in %1. Change the fields one by one.</source>
        <translation>Los documentos difieren en %1. Cambia los campos uno por uno.</translation>
    </message>
    <message>
        <source>%1: removed</source>
        <translation>%1: se quita</translation>
    </message>
    <message>
        <source>Varies from %L1 to %L2.</source>
        <translation>Varía entre %L1 y %L2.</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>sin definir</translation>
    </message>
    <message>
        <source>Varies.</source>
        <translation>Varía.</translation>
    </message>
    <message>
        <source>Only some have: %1</source>
        <translation>Solo algunos tienen: %1</translation>
    </message>
    <message>
        <source>Varies: %1</source>
        <translation>Varía: %1</translation>
    </message>
    <message>
        <source>This list differs among the documents. Change it in each one&apos;s own sheet.</source>
        <translation>Esta lista difiere entre los documentos. Cámbiala en la ficha de cada uno.</translation>
    </message>
    <message>
        <source>A file is attached in each document&apos;s own sheet.</source>
        <translation>Los archivos se adjuntan en la ficha de cada documento.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::BulkCommands</name>
    <message>
        <source>Select two or more documents first, with Shift, Ctrl or Ctrl+A.</source>
        <translation>Selecciona primero dos o más documentos, con Mayús, Ctrl o Ctrl+A.</translation>
    </message>
    <message>
        <source>Done: %1</source>
        <translation>Hecho: %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::BulkSheet</name>
    <message>
        <source>Find a field</source>
        <translation>Buscar un campo</translation>
    </message>
    <message>
        <source>The type whose fields are shown</source>
        <translation>El tipo cuyos campos se muestran</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Preview and Apply…</source>
        <translation>Revisar y aplicar…</translation>
    </message>
    <message>
        <source>%L1 documents</source>
        <translation>%L1 documentos</translation>
    </message>
    <message>
        <source>Comparing the documents…</source>
        <translation>Comparando los documentos…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Fields of %1</source>
        <translation>Campos de %1</translation>
    </message>
    <message>
        <source>These documents are no longer in the world.</source>
        <translation>Estos documentos ya no están en el mundo.</translation>
    </message>
    <message>
        <source>Further changes: %1</source>
        <translation>Otros cambios: %1</translation>
    </message>
    <message>
        <source>Shaded fields differ. Edit a field to set it for all, or click ± to calculate.</source>
        <translation>Los campos sombreados difieren. Edita un campo para todos, o pulsa ± para calcular.</translation>
    </message>
    <message>
        <source>Mend what you typed first, or press Escape to drop it.</source>
        <translation>Corrige primero lo que escribiste, o pulsa Esc para descartarlo.</translation>
    </message>
    <message>
        <source>Change a field first.</source>
        <translation>Cambia primero un campo.</translation>
    </message>
    <message>
        <source>Change Several Documents</source>
        <translation>Cambiar varios documentos</translation>
    </message>
    <message>
        <source>Done: %1</source>
        <translation>Hecho: %1</translation>
    </message>
    <message>
        <source>Your changes to %1 are not applied yet.</source>
        <translation>Tus cambios en %1 aún no se han aplicado.</translation>
    </message>
    <message>
        <source>&amp;Preview and Apply…</source>
        <translation>&amp;Revisar y aplicar…</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::CardPage</name>
    <message>
        <source>There are no fields here yet. The menu beside the name adds one.</source>
        <translation>Aquí aún no hay campos. Añade uno desde el menú junto al nombre.</translation>
    </message>
    <message>
        <source>There is nothing here that you may see.</source>
        <translation>Aquí no hay nada que puedas ver.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::CellEditor</name>
    <message>
        <source>Scripts and effects give this value. It cannot be edited.</source>
        <translation>Este valor lo dan los scripts y los efectos. No se puede editar.</translation>
    </message>
    <message>
        <source>“%1” has no such field.</source>
        <translation>«%1» no tiene ese campo.</translation>
    </message>
    <message>
        <source>Document › Change Type… changes the type.</source>
        <translation>El tipo se cambia con Documento › Cambiar tipo…</translation>
    </message>
    <message>
        <source>Embedded documents are edited on the sheet.</source>
        <translation>Los documentos incrustados se editan en la ficha.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ChoicesTable</name>
    <message>
        <source>Stored as</source>
        <translation>Se guarda como</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etiqueta</translation>
    </message>
    <message>
        <source>Type one, then press Enter</source>
        <translation>Escribe una y pulsa Intro</translation>
    </message>
    <message>
        <source>New choice</source>
        <translation>Nueva opción</translation>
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
        <source>Remove the Choice</source>
        <translation>Quitar la opción</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 no es un número.</translation>
    </message>
    <message>
        <source>%1 cannot be a choice.</source>
        <translation>%1 no puede ser una opción.</translation>
    </message>
    <message>
        <source>Add a Choice</source>
        <translation>Añadir una opción</translation>
    </message>
    <message>
        <source>There is a choice %1 already.</source>
        <translation>Ya existe la opción %1.</translation>
    </message>
    <message>
        <source>Change a Choice</source>
        <translation>Cambiar una opción</translation>
    </message>
    <message>
        <source>Remove a Choice</source>
        <translation>Quitar una opción</translation>
    </message>
    <message>
        <source>Move a Choice</source>
        <translation>Mover una opción</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ClashCard</name>
    <message>
        <source>(empty)</source>
        <translation>(vacío)</translation>
    </message>
    <message>
        <source>“%1” was changed elsewhere while you typed.</source>
        <translation>«%1» se cambió en otro lugar mientras escribías.</translation>
    </message>
    <message>
        <source>Yours:</source>
        <translation>Tu versión:</translation>
    </message>
    <message>
        <source>Theirs:</source>
        <translation>La otra versión:</translation>
    </message>
    <message>
        <source>Keep &amp;Mine</source>
        <translation>Conservar la &amp;mía</translation>
    </message>
    <message>
        <source>Take &amp;Theirs</source>
        <translation>Usar la &amp;otra</translation>
    </message>
    <message>
        <source>Keep &amp;Both</source>
        <translation>Conservar am&amp;bas</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ConditionRow</name>
    <message>
        <source>is</source>
        <translation>es</translation>
    </message>
    <message>
        <source>is not</source>
        <translation>no es</translation>
    </message>
    <message>
        <source>is at least</source>
        <translation>es al menos</translation>
    </message>
    <message>
        <source>is at most</source>
        <translation>es como máximo</translation>
    </message>
    <message>
        <source>is more than</source>
        <translation>es mayor que</translation>
    </message>
    <message>
        <source>is less than</source>
        <translation>es menor que</translation>
    </message>
    <message>
        <source>contains</source>
        <translation>contiene</translation>
    </message>
    <message>
        <source>does not contain</source>
        <translation>no contiene</translation>
    </message>
    <message>
        <source>starts with</source>
        <translation>empieza por</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>está vacío</translation>
    </message>
    <message>
        <source>is not empty</source>
        <translation>no está vacío</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Comparación</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Remove This Condition</source>
        <translation>Quitar esta condición</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DefinitionForm</name>
    <message>
        <source>Add a subtype, such as a character or a weapon, and then give it fields.</source>
        <translation>Añade un subtipo, como un personaje o un arma, y dale después campos.</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etiqueta</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Ayuda</translation>
    </message>
    <message>
        <source>This field is defined in %1.</source>
        <translation>Este campo se define en %1.</translation>
    </message>
    <message>
        <source>Edit It There</source>
        <translation>Editarlo allí</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clave</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Clase</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Another…</source>
        <translation>Otro…</translation>
    </message>
    <message>
        <source>Another Language</source>
        <translation>Otro idioma</translation>
    </message>
    <message>
        <source>Its code, such as de or pt-BR:</source>
        <translation>Su código, como de o pt-BR:</translation>
    </message>
    <message>
        <source>Change the Name</source>
        <translation>Cambiar el nombre</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Extends</source>
        <translation>Hereda de</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>Cambiar «%1»</translation>
    </message>
    <message>
        <source>More options</source>
        <translation>Más ajustes</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Ejemplo</translation>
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
        <translation>Cambiar el título, la versión o la carpeta</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>Apply…</source>
        <translation>Aplicar…</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>See what the draft does to the documents, then apply it (%1)</source>
        <translation>Ver qué hace el borrador con los documentos y después aplicarlo (%1)</translation>
    </message>
    <message>
        <source>%1 (draft) – Schema Designer</source>
        <translation>%1 (borrador) – Diseñador de esquemas</translation>
    </message>
    <message>
        <source>%1 – Schema Designer</source>
        <translation>%1 – Diseñador de esquemas</translation>
    </message>
    <message>
        <source>Undo %1</source>
        <translation>Deshacer: %1</translation>
    </message>
    <message>
        <source>Redo %1</source>
        <translation>Rehacer: %1</translation>
    </message>
    <message>
        <source>This is a draft. It is saved, and changes no document until you apply it.</source>
        <translation>Borrador guardado. Ningún documento cambia hasta que lo apliques.</translation>
    </message>
    <message>
        <source>No changes to apply.</source>
        <translation>No hay cambios que aplicar.</translation>
    </message>
    <message>
        <source>&amp;Fields</source>
        <translation>&amp;Campos</translation>
    </message>
    <message>
        <source>&amp;Sheet</source>
        <translation>&amp;Ficha</translation>
    </message>
    <message>
        <source>S&amp;cript</source>
        <translation>&amp;Script</translation>
    </message>
    <message>
        <source>Package</source>
        <translation>Paquete</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambiar</translation>
    </message>
    <message>
        <source>Change the Package</source>
        <translation>Cambiar el paquete</translation>
    </message>
    <message>
        <source>Discard the Draft</source>
        <translation>Descartar el borrador</translation>
    </message>
    <message>
        <source>This package was never applied, so nothing of it will be left.</source>
        <translation>Este paquete nunca se aplicó, así que no quedará nada de él.</translation>
    </message>
    <message>
        <source>The draft is discarded. Undo brings it back while this window is open.</source>
        <translation>Borrador descartado. Deshacer lo recupera mientras esta ventana siga abierta.</translation>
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
    <message>
        <source>What should happen to the folder’s contents?</source>
        <translation>¿Qué hacer con el contenido de la carpeta?</translation>
    </message>
    <message>
        <source>&amp;Documents</source>
        <translation>&amp;Documentos</translation>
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
        <source>No name or text contains “%1”.</source>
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
        <source>not set</source>
        <translation>vacío</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>Only its owner or a game master may change this document.</source>
        <translation>Solo su propietario o un director de juego puede cambiar este documento.</translation>
    </message>
    <message>
        <source>Only its owner or a game master may change this field.</source>
        <translation>Solo el propietario o un director de juego puede cambiar este campo.</translation>
    </message>
    <message>
        <source>Only a game master may change this field.</source>
        <translation>Solo un director de juego puede cambiar este campo.</translation>
    </message>
    <message>
        <source>Changing this field takes the role “%1” or a higher one.</source>
        <translation>Para cambiar este campo hace falta el rol «%1» o uno superior.</translation>
    </message>
    <message>
        <source>Nothing can be changed while you view the world as another user.</source>
        <translation>No se puede cambiar nada mientras ves el mundo como otro usuario.</translation>
    </message>
    <message>
        <source>varies</source>
        <translation>varía</translation>
    </message>
    <message>
        <source>Add or Remove an Entry…</source>
        <translation>Añadir o quitar una entrada…</translation>
    </message>
    <message>
        <source>Add, Subtract or Multiply…</source>
        <translation>Sumar, restar o multiplicar…</translation>
    </message>
    <message>
        <source>Leave as It Is</source>
        <translation>Dejar como está</translation>
    </message>
    <message>
        <source>This was just changed elsewhere to %1. Choose again if you still want %2.</source>
        <translation>Esto acaba de cambiarse a %1 en otro lugar. Vuelve a elegir si aún quieres %2.</translation>
    </message>
    <message>
        <source>Another program is writing to this world. Your typing is saved when it is done.</source>
        <translation>Otro programa está escribiendo en este mundo. Lo que escribiste se guardará cuando termine.</translation>
    </message>
    <message>
        <source>%1 Your typing stays here, unsaved.</source>
        <translation>%1 Lo que escribiste sigue aquí, sin guardar.</translation>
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
    <message>
        <source>From</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>Filter %1</source>
        <translation>Filtrar %1</translation>
    </message>
    <message>
        <source>%1 (not applied)</source>
        <translation>%1 (no aplicado)</translation>
    </message>
    <message>
        <source>Nothing matches the filter.</source>
        <translation>Nada coincide con el filtro.</translation>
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
        <translation>Acciones para %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FieldFlow</name>
    <message>
        <source>Less</source>
        <translation>Menos</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 más</translation>
    </message>
    <message>
        <source>Seldom used: %1</source>
        <translation>De poco uso: %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FieldList</name>
    <message>
        <source>Take the value after &amp;scripts and effects</source>
        <translation>Tomar el valor tras &amp;scripts y efectos</translation>
    </message>
    <message>
        <source>Find a field by label or path</source>
        <translation>Buscar un campo por etiqueta o ruta</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Campos</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Ruta</translation>
    </message>
    <message>
        <source>The path as typed</source>
        <translation>La ruta tal como se escribió</translation>
    </message>
    <message>
        <source>Choose a Field</source>
        <translation>Elegir un campo</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FieldTree</name>
    <message>
        <source>Fields</source>
        <translation>Campos</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Clase</translation>
    </message>
    <message>
        <source>each entry</source>
        <translation>cada entrada</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, de %2</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FieldView</name>
    <message>
        <source>Commands for %1</source>
        <translation>Acciones para %1</translation>
    </message>
    <message>
        <source>Copy Value</source>
        <translation>Copiar valor</translation>
    </message>
    <message>
        <source>Copy Path</source>
        <translation>Copiar ruta</translation>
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
        <translation>Añadir campo</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Override in This Model</source>
        <translation>Redefinir en este modelo</translation>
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
        <source>Move into the Group Above</source>
        <translation>Mover al grupo de arriba</translation>
    </message>
    <message>
        <source>Move out of the Group</source>
        <translation>Sacar del grupo</translation>
    </message>
    <message>
        <source>Move to a Base</source>
        <translation>Mover a un modelo base</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>More Commands</source>
        <translation>Más acciones</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Quitar %1</translation>
    </message>
    <message>
        <source>Override %1</source>
        <translation>Redefinir %1</translation>
    </message>
    <message>
        <source>Change the Kind</source>
        <translation>Cambiar la clase</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Mover %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FilterBar</name>
    <message>
        <source>Add Condition…</source>
        <translation>Añadir condición…</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>Filter, such as: %1</source>
        <translation>Filtro, por ejemplo: %1</translation>
    </message>
    <message>
        <source>How the conditions are joined</source>
        <translation>Cómo se combinan las condiciones</translation>
    </message>
    <message>
        <source>All of these</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Any of these</source>
        <translation>Al menos una</translation>
    </message>
    <message>
        <source>The filter has further parts, which only its text shows.</source>
        <translation>El filtro tiene más partes, que solo se ven en su texto.</translation>
    </message>
    <message>
        <source>None of these documents has the field “%1”.</source>
        <translation>Ninguno de estos documentos tiene el campo «%1».</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FoundryPanel</name>
    <message>
        <source>World</source>
        <translation>Mundo</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Sistema</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>Módulo</translation>
    </message>
    <message>
        <source>its manifest cannot be read</source>
        <translation>no se puede leer su manifiesto</translation>
    </message>
    <message>
        <source>no packs</source>
        <translation>sin compendios</translation>
    </message>
    <message>
        <source>In Foundry</source>
        <translation>En Foundry</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>Choose the Data Folder…</source>
        <translation>Elegir la carpeta de datos…</translation>
    </message>
    <message>
        <source>Other Data Folder…</source>
        <translation>Otra carpeta de datos…</translation>
    </message>
    <message>
        <source>Find Foundry’s Icons…</source>
        <translation>Buscar los iconos de Foundry…</translation>
    </message>
    <message>
        <source>Foundry’s own icons come with the program. Choose the folder that it is installed in.</source>
        <translation>Los iconos de Foundry vienen con el programa. Elige la carpeta en la que está instalado.</translation>
    </message>
    <message>
        <source>Foundry’s data folder was not found. Choose it to see your worlds, systems and modules here.</source>
        <translation>No se encontró la carpeta de datos de Foundry. Elígela para ver aquí tus mundos, sistemas y módulos.</translation>
    </message>
    <message>
        <source>Nothing is installed in %1.</source>
        <translation>No hay nada instalado en %1.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Foundry’s Data Folder</source>
        <translation>Carpeta de datos de Foundry</translation>
    </message>
    <message>
        <source>This is not Foundry’s data folder.</source>
        <translation>Esta no es la carpeta de datos de Foundry.</translation>
    </message>
    <message>
        <source>Choose the folder that holds Config and Data. Foundry shows it as User Data Path in its configuration.</source>
        <translation>Elige la carpeta que contiene Config y Data. Foundry la muestra como «User Data Path» en su configuración.</translation>
    </message>
    <message>
        <source>Foundry’s Program Folder</source>
        <translation>Carpeta del programa Foundry</translation>
    </message>
    <message>
        <source>Foundry’s icons are not in this folder.</source>
        <translation>Los iconos de Foundry no están en esta carpeta.</translation>
    </message>
    <message>
        <source>Choose the folder that Foundry is installed in, or the folder “public” inside it.</source>
        <translation>Elige la carpeta en la que está instalado Foundry, o su subcarpeta «public».</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::GridModel</name>
    <message>
        <source>This type has no such field.</source>
        <translation>Este tipo no tiene ese campo.</translation>
    </message>
    <message>
        <source>Scripts and effects give these values.</source>
        <translation>Estos valores los dan los scripts y los efectos.</translation>
    </message>
    <message>
        <source>%1 (calculated)</source>
        <translation>%1 (calculado)</translation>
    </message>
    <message>
        <source>%1
Not set: this is the initial value.</source>
        <translation>%1
Sin definir: este es el valor inicial.</translation>
    </message>
    <message>
        <source>Scripts and effects give these values. They cannot be edited.</source>
        <translation>Estos valores los dan los scripts y los efectos. No se pueden editar.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::GridView</name>
    <message>
        <source>Scripts and effects give this value. It cannot be edited.</source>
        <translation>Este valor lo dan los scripts y los efectos. No se puede editar.</translation>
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
    <message>
        <source>By</source>
        <translation>Por</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::KeptPainter</name>
    <message>
        <source>Image</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Comentario</translation>
    </message>
    <message>
        <source>%1 is kept whole</source>
        <translation>%1 se conserva intacto</translation>
    </message>
    <message>
        <source>%1 is kept whole: %2</source>
        <translation>%1 se conserva intacto: %2</translation>
    </message>
    <message>
        <source>This is kept whole. You can edit it in the HTML source.</source>
        <translation>Esto se conserva intacto. Puedes editarlo en el código HTML.</translation>
    </message>
    <message>
        <source>%1 is not among the world&apos;s images.</source>
        <translation>%1 no está entre las imágenes del mundo.</translation>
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
    <name>sheetsmith::ui::LiveSheet</name>
    <message>
        <source>Document to preview</source>
        <translation>Documento para la vista previa</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Edits here are not kept</source>
        <translation>Aquí no se guarda nada</translation>
    </message>
    <message>
        <source>A subtype&apos;s sheet is shown here as you design it.</source>
        <translation>Aquí se muestra la ficha de un subtipo mientras lo diseñas.</translation>
    </message>
    <message>
        <source>No subtype extends or embeds this model yet.</source>
        <translation>Aún ningún subtipo hereda de este modelo ni lo incrusta.</translation>
    </message>
    <message>
        <source>A new document</source>
        <translation>Un documento nuevo</translation>
    </message>
    <message>
        <source>Add a field, and the sheet appears here.</source>
        <translation>Añade un campo y la ficha aparecerá aquí.</translation>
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
    <message>
        <source>The image folders could not be changed.</source>
        <translation>No se pudieron cambiar las carpetas de imágenes.</translation>
    </message>
    <message>
        <source>Open a Sapling Project</source>
        <translation>Abrir un proyecto de Sapling</translation>
    </message>
    <message>
        <source>This is not a Sapling project.</source>
        <translation>Esto no es un proyecto de Sapling.</translation>
    </message>
    <message>
        <source>Choose the folder that holds “models” or “config.json”.</source>
        <translation>Elige la carpeta que contiene «models» o «config.json».</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::MappingTable</name>
    <message>
        <source>Columns and their fields</source>
        <translation>Columnas y sus campos</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Columna</translation>
    </message>
    <message>
        <source>First value</source>
        <translation>Primer valor</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>(leave out)</source>
        <translation>(omitir)</translation>
    </message>
    <message>
        <source>UUID</source>
        <translation>UUID</translation>
    </message>
    <message>
        <source>Field for %1</source>
        <translation>Campo para %1</translation>
    </message>
    <message>
        <source>Choose a field</source>
        <translation>Elige un campo</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ModelList</name>
    <message>
        <source>Subtypes and shared models</source>
        <translation>Subtipos y modelos compartidos</translation>
    </message>
    <message>
        <source>Add Subtype</source>
        <translation>Añadir subtipo</translation>
    </message>
    <message>
        <source>Add Shared Model</source>
        <translation>Añadir modelo compartido</translation>
    </message>
    <message>
        <source>Add the Subtypes That Have No Model</source>
        <translation>Añadir los subtipos sin modelo</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Quitar %1</translation>
    </message>
    <message>
        <source>More Commands</source>
        <translation>Más acciones</translation>
    </message>
    <message>
        <source>Shared models</source>
        <translation>Modelos compartidos</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::PackageWatcher</name>
    <message>
        <source>%1 was changed in its folder, and brings a migration. Until you run it, the world goes on with its own copy.</source>
        <translation>%1 cambió en su carpeta y trae una migración. Hasta que la ejecutes, el mundo sigue con su propia copia.</translation>
    </message>
    <message>
        <source>Reloaded from its folder: %1</source>
        <translation>Recargado desde su carpeta: %1</translation>
    </message>
    <message>
        <source>Packages</source>
        <translation>Paquetes</translation>
    </message>
    <message>
        <source>This could not be taken from the packages’ folders. The world goes on with what it has.</source>
        <translation>Esto no se pudo tomar de las carpetas de los paquetes. El mundo sigue con lo que tiene.</translation>
    </message>
    <message>
        <source>Migration available…</source>
        <translation>Migración disponible…</translation>
    </message>
    <message>
        <source>Package not reloaded…</source>
        <translation>Paquete no recargado…</translation>
    </message>
    <message>
        <source>The folder of %1 has a newer version than this world.</source>
        <translation>La carpeta de %1 tiene una versión más reciente que este mundo.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::PlanView</name>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Rechazos</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Mensajes</translation>
    </message>
    <message>
        <source>Find a document, field or value</source>
        <translation>Buscar un documento, campo o valor</translation>
    </message>
    <message>
        <source>Tick All</source>
        <translation>Marcar todo</translation>
    </message>
    <message>
        <source>Untick All</source>
        <translation>Desmarcar todo</translation>
    </message>
    <message>
        <source>Applies to the documents that are listed</source>
        <translation>Se aplica a los documentos de la lista</translation>
    </message>
    <message>
        <source>Nothing would change.</source>
        <translation>No cambiaría nada.</translation>
    </message>
    <message>
        <source>No change holds this text.</source>
        <translation>Ningún cambio contiene este texto.</translation>
    </message>
    <message>
        <source>Refused (%L1)</source>
        <translation>Rechazos (%L1)</translation>
    </message>
    <message>
        <source>Notices (%L1)</source>
        <translation>Mensajes (%L1)</translation>
    </message>
    <message>
        <source>Documents that change: %L1</source>
        <translation>Documentos que cambian: %L1</translation>
    </message>
    <message>
        <source>New documents: %L1</source>
        <translation>Documentos nuevos: %L1</translation>
    </message>
    <message>
        <source>No document changes</source>
        <translation>Ningún documento cambia</translation>
    </message>
    <message>
        <source>Left out: %L1</source>
        <translation>Omitidos: %L1</translation>
    </message>
    <message>
        <source>Unchanged: %L1</source>
        <translation>Sin cambios: %L1</translation>
    </message>
    <message>
        <source>Refused: %L1</source>
        <translation>Rechazos: %L1</translation>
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
        <translation>%1 · con corrección: %L2</translation>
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
    <message>
        <source>Fix</source>
        <translation>Corrección</translation>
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
        <source>No problem matches the filter.</source>
        <translation>Ningún problema coincide con el filtro.</translation>
    </message>
    <message>
        <source>Retry Failed Migrations</source>
        <translation>Reintentar las migraciones fallidas</translation>
    </message>
    <message>
        <source>A note is something that Foundry mends or drops by itself, or a broken link.</source>
        <translation>Un aviso es algo que Foundry corrige o descarta por sí solo, o un enlace roto.</translation>
    </message>
    <message>
        <source>Fix All of This Cause…</source>
        <translation>Corregir todos los de esta causa…</translation>
    </message>
    <message>
        <source>Fix All (%L1)…</source>
        <translation>Corregir todo (%L1)…</translation>
    </message>
    <message>
        <source>Fix All…</source>
        <translation>Corregir todo…</translation>
    </message>
    <message>
        <source>Shows what would change for all listed problems that have a plain fix.</source>
        <translation>Muestra qué cambiaría en todos los problemas de la lista que tienen una corrección sencilla.</translation>
    </message>
    <message>
        <source>Fix Selected…</source>
        <translation>Corregir la selección…</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::QuickOpen</name>
    <message>
        <source>Quick Open</source>
        <translation>Apertura rápida</translation>
    </message>
    <message>
        <source>Go to a document, a pack or a command</source>
        <translation>Ir a un documento, un compendio o un comando</translation>
    </message>
    <message>
        <source>Documents and commands</source>
        <translation>Documentos y comandos</translation>
    </message>
    <message>
        <source>Type a name, some words of the text or a UUID. Start with &gt; for commands only.</source>
        <translation>Escribe un nombre, palabras del texto o un UUID. Empieza con &gt; para ver solo comandos.</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>No hay coincidencias.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::RangeCommands</name>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Abrir</translation>
    </message>
    <message>
        <source>&amp;Edit the Cell</source>
        <translation>&amp;Editar la celda</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>Copy with &amp;Titles</source>
        <translation>Copiar con &amp;títulos</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>&amp;Fill Down</source>
        <translation>&amp;Rellenar hacia abajo</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Vaciar</translation>
    </message>
    <message>
        <source>Cells copied: %L1</source>
        <translation>Celdas copiadas: %L1</translation>
    </message>
    <message>
        <source>Nothing was pasted.</source>
        <translation>No se pegó nada.</translation>
    </message>
    <message>
        <source>Select a cell to paste into.</source>
        <translation>Selecciona una celda en la que pegar.</translation>
    </message>
    <message>
        <source>The clipboard holds no text.</source>
        <translation>El portapapeles no contiene texto.</translation>
    </message>
    <message>
        <source>Rows that reach below the table, and are left out: %L1</source>
        <translation>Filas que quedan fuera de la tabla y se omiten: %L1</translation>
    </message>
    <message>
        <source>Columns that reach past the table, and are left out: %L1</source>
        <translation>Columnas que quedan fuera de la tabla y se omiten: %L1</translation>
    </message>
    <message>
        <source>Paste into the Table</source>
        <translation>Pegar en la tabla</translation>
    </message>
    <message>
        <source>Select a cell, and those below it that are to get its value.</source>
        <translation>Selecciona una celda y, debajo, las que deben recibir su valor.</translation>
    </message>
    <message>
        <source>Fill Down</source>
        <translation>Rellenar hacia abajo</translation>
    </message>
    <message>
        <source>Clear Cells</source>
        <translation>Vaciar celdas</translation>
    </message>
    <message>
        <source>Done: %1.</source>
        <translation>Hecho: %1.</translation>
    </message>
    <message>
        <source>The cell was not changed.</source>
        <translation>No se cambió la celda.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::RichActions</name>
    <message>
        <source>Paste as Plain Text</source>
        <translation>Pegar como texto sin formato</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Paragraph Style</source>
        <translation>Estilo de párrafo</translation>
    </message>
    <message>
        <source>Paragraph</source>
        <translation>Párrafo</translation>
    </message>
    <message>
        <source>Heading %1</source>
        <translation>Título %1</translation>
    </message>
    <message>
        <source>Code Block</source>
        <translation>Bloque de código</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Bold</source>
        <translation>Negrita</translation>
    </message>
    <message>
        <source>Italic</source>
        <translation>Cursiva</translation>
    </message>
    <message>
        <source>Underline</source>
        <translation>Subrayado</translation>
    </message>
    <message>
        <source>Strikethrough</source>
        <translation>Tachado</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Superscript</source>
        <translation>Superíndice</translation>
    </message>
    <message>
        <source>Subscript</source>
        <translation>Subíndice</translation>
    </message>
    <message>
        <source>Clear Formatting</source>
        <translation>Borrar formato</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rojo</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Naranja</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Verde</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Azul</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Morado</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Otro…</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>Alineación</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Izquierda</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centro</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Derecha</translation>
    </message>
    <message>
        <source>Justified</source>
        <translation>Justificado</translation>
    </message>
    <message>
        <source>Lists and Quotes</source>
        <translation>Listas y citas</translation>
    </message>
    <message>
        <source>Bulleted List</source>
        <translation>Lista con viñetas</translation>
    </message>
    <message>
        <source>Numbered List</source>
        <translation>Lista numerada</translation>
    </message>
    <message>
        <source>Indent Item</source>
        <translation>Aumentar sangría</translation>
    </message>
    <message>
        <source>Outdent Item</source>
        <translation>Reducir sangría</translation>
    </message>
    <message>
        <source>Quote</source>
        <translation>Cita</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Insertar</translation>
    </message>
    <message>
        <source>Link to a Document…</source>
        <translation>Enlace a un documento…</translation>
    </message>
    <message>
        <source>Web Link…</source>
        <translation>Enlace web…</translation>
    </message>
    <message>
        <source>Image…</source>
        <translation>Imagen…</translation>
    </message>
    <message>
        <source>Horizontal Rule</source>
        <translation>Línea horizontal</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Insert Table</source>
        <translation>Insertar tabla</translation>
    </message>
    <message>
        <source>Insert Row Above</source>
        <translation>Insertar fila encima</translation>
    </message>
    <message>
        <source>Insert Row Below</source>
        <translation>Insertar fila debajo</translation>
    </message>
    <message>
        <source>Insert Column Before</source>
        <translation>Insertar columna antes</translation>
    </message>
    <message>
        <source>Insert Column After</source>
        <translation>Insertar columna después</translation>
    </message>
    <message>
        <source>Toggle Header</source>
        <translation>Activar o desactivar encabezado</translation>
    </message>
    <message>
        <source>Merge Cells</source>
        <translation>Combinar celdas</translation>
    </message>
    <message>
        <source>Split Cell</source>
        <translation>Dividir celda</translation>
    </message>
    <message>
        <source>Delete Row</source>
        <translation>Eliminar fila</translation>
    </message>
    <message>
        <source>Delete Column</source>
        <translation>Eliminar columna</translation>
    </message>
    <message>
        <source>Delete Table</source>
        <translation>Eliminar tabla</translation>
    </message>
    <message>
        <source>Secret</source>
        <translation>Secreto</translation>
    </message>
    <message>
        <source>Make Secret</source>
        <translation>Convertir en secreto</translation>
    </message>
    <message>
        <source>Reveal to Players</source>
        <translation>Revelar a los jugadores</translation>
    </message>
    <message>
        <source>Hide Again</source>
        <translation>Volver a ocultar</translation>
    </message>
    <message>
        <source>Make Ordinary Text</source>
        <translation>Convertir en texto normal</translation>
    </message>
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
    <name>sheetsmith::ui::RichDocument</name>
    <message>
        <source>Text of more than %L1 characters can be edited only as source.</source>
        <translation>Un texto de más de %L1 caracteres solo se puede editar como código.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::RichEdit</name>
    <message>
        <source>Nothing was pasted. %1</source>
        <translation>No se pegó nada. %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::RichEditor</name>
    <message>
        <source>Edit Source</source>
        <translation>Editar el código</translation>
    </message>
    <message>
        <source>Edit the HTML source (%1)</source>
        <translation>Editar el código HTML (%1)</translation>
    </message>
    <message>
        <source>Formatting</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>More Commands</source>
        <translation>Más acciones</translation>
    </message>
    <message>
        <source>This can only be edited as source. %1</source>
        <translation>Esto solo se puede editar como código. %1</translation>
    </message>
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
    <name>sheetsmith::ui::RichView</name>
    <message>
        <source>%1 is not in this world.</source>
        <translation>%1 no está en este mundo.</translation>
    </message>
    <message>
        <source>Only web and mail links open here, not %1</source>
        <translation>Aquí solo se abren enlaces web y de correo, no %1</translation>
    </message>
    <message>
        <source>No program could open %1</source>
        <translation>Ningún programa pudo abrir %1</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>Abrir %1</translation>
    </message>
    <message>
        <source>Ctrl+click to open %1</source>
        <translation>Ctrl+clic para abrir %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::RollingBackups</name>
    <message>
        <source>No backup could be made: %1</source>
        <translation>No se pudo hacer una copia de seguridad: %1</translation>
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
    <message>
        <source>Change Type…</source>
        <translation>Cambiar tipo…</translation>
    </message>
    <message>
        <source>You may see only its name and image</source>
        <translation>Solo puedes ver su nombre y su imagen</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>Solo lectura</translation>
    </message>
    <message>
        <source>Revisions</source>
        <translation>Revisiones</translation>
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
    <message>
        <source>What you typed in %1 could not be saved.</source>
        <translation>No se pudo guardar lo que escribiste en %1.</translation>
    </message>
    <message>
        <source>&amp;Keep Editing</source>
        <translation>&amp;Seguir editando</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TablePane</name>
    <message>
        <source>Reading… %1%</source>
        <translation>Leyendo… %1%</translation>
    </message>
    <message>
        <source>The table could not be read.</source>
        <translation>No se pudo leer la tabla.</translation>
    </message>
    <message>
        <source>Table of documents</source>
        <translation>Tabla de documentos</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vistas</translation>
    </message>
    <message>
        <source>Columns…</source>
        <translation>Columnas…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Save these rows and columns as CSV or TSV</source>
        <translation>Guardar estas filas y columnas como CSV o TSV</translation>
    </message>
    <message>
        <source>Search: %1</source>
        <translation>Búsqueda: %1</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>There are no documents here.</source>
        <translation>Aquí no hay documentos.</translation>
    </message>
    <message>
        <source>No document passes the filter.</source>
        <translation>Ningún documento cumple el filtro.</translation>
    </message>
    <message>
        <source>Rows: %L1</source>
        <translation>Filas: %L1</translation>
    </message>
    <message>
        <source>Rows: %L1 of %L2</source>
        <translation>Filas: %L1 de %L2</translation>
    </message>
    <message>
        <source>%1 · Selected: %L2</source>
        <translation>%1 · Selección: %L2</translation>
    </message>
    <message>
        <source>Without documents there are no fields to choose from.</source>
        <translation>Sin documentos no hay campos que elegir.</translation>
    </message>
    <message>
        <source>Looking for fields</source>
        <translation>Buscando campos</translation>
    </message>
    <message>
        <source>The fields could not be listed.</source>
        <translation>No se pudieron listar los campos.</translation>
    </message>
    <message>
        <source>There are no rows to export.</source>
        <translation>No hay filas que exportar.</translation>
    </message>
    <message>
        <source>Sort &amp;Descending</source>
        <translation>Orden &amp;descendente</translation>
    </message>
    <message>
        <source>Sort &amp;Ascending</source>
        <translation>Orden &amp;ascendente</translation>
    </message>
    <message>
        <source>&amp;Filter by This Column</source>
        <translation>&amp;Filtrar por esta columna</translation>
    </message>
    <message>
        <source>&amp;Select This Column</source>
        <translation>&amp;Seleccionar esta columna</translation>
    </message>
    <message>
        <source>&amp;Remove This Column</source>
        <translation>&amp;Quitar esta columna</translation>
    </message>
    <message>
        <source>&amp;Columns…</source>
        <translation>&amp;Columnas…</translation>
    </message>
    <message>
        <source>&amp;Save This View…</source>
        <translation>&amp;Guardar esta vista…</translation>
    </message>
    <message>
        <source>Save This View</source>
        <translation>Guardar esta vista</translation>
    </message>
    <message>
        <source>A name for these rows, columns, order and filter:</source>
        <translation>Un nombre para estas filas, columnas, orden y filtro:</translation>
    </message>
    <message>
        <source>&amp;Delete a View</source>
        <translation>&amp;Eliminar una vista</translation>
    </message>
    <message>
        <source>The view “%1” was deleted.</source>
        <translation>Se eliminó la vista «%1».</translation>
    </message>
    <message>
        <source>&amp;Reset Columns, Order and Filter</source>
        <translation>&amp;Restablecer columnas, orden y filtro</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TableSwitch</name>
    <message>
        <source>The pack, folder or type of the view “%1” is no longer in the world.</source>
        <translation>El compendio, la carpeta o el tipo de la vista «%1» ya no está en el mundo.</translation>
    </message>
    <message>
        <source>Typing Not Stored</source>
        <translation>Lo escrito no se guardó</translation>
    </message>
    <message>
        <source>What you typed into the cell was refused. Discard it?</source>
        <translation>Lo que escribiste en la celda se rechazó. ¿Descartarlo?</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TextGrid</name>
    <message>
        <source>No text passes these filters.</source>
        <translation>Ningún texto coincide con estos filtros.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TextGridModel</name>
    <message>
        <source>missing</source>
        <translation>falta</translation>
    </message>
    <message>
        <source>Package</source>
        <translation>Paquete</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documentos</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>completo</translation>
    </message>
    <message>
        <source>%1%, %L2 missing</source>
        <translation>%1 %, %L2 sin traducir</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TranslationsWindow</name>
    <message>
        <source>Types and Translations</source>
        <translation>Tipos y traducciones</translation>
    </message>
    <message>
        <source>&amp;Try Again</source>
        <translation>&amp;Reintentar</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Tipos</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Campos</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>Other Texts</source>
        <translation>Otros textos</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Add a Language…</source>
        <translation>Añadir un idioma…</translation>
    </message>
    <message>
        <source>Filter by key or text</source>
        <translation>Filtrar por clave o texto</translation>
    </message>
    <message>
        <source>Package</source>
        <translation>Paquete</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>All texts</source>
        <translation>Todos los textos</translation>
    </message>
    <message>
        <source>Missing texts</source>
        <translation>Textos que faltan</translation>
    </message>
    <message>
        <source>Mismatched placeholders</source>
        <translation>Marcadores que no coinciden</translation>
    </message>
    <message>
        <source>All packages</source>
        <translation>Todos los paquetes</translation>
    </message>
    <message>
        <source>All languages</source>
        <translation>Todos los idiomas</translation>
    </message>
    <message>
        <source>Add a Language</source>
        <translation>Añadir un idioma</translation>
    </message>
    <message>
        <source>Its code, such as it or pt-BR:</source>
        <translation>Su código, como it o pt-BR:</translation>
    </message>
    <message>
        <source>The text %1 could not be saved.</source>
        <translation>No se pudo guardar el texto %1.</translation>
    </message>
    <message>
        <source>Texts saved in this world only: %L1. They are written to the folder once that is possible, and File &gt; Export to Foundry includes them.</source>
        <translation>Textos guardados solo en este mundo: %L1. Se escribirán en la carpeta en cuanto sea posible, y Archivo &gt; Exportar a Foundry los incluye.</translation>
    </message>
    <message>
        <source>Same as in English</source>
        <translation>Iguales que en inglés</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TroubleBanner</name>
    <message>
        <source>The world&apos;s file is damaged. Parts of it may be missing here, and changes may fail.</source>
        <translation>El archivo del mundo está dañado. Puede que aquí falten partes y que los cambios fallen.</translation>
    </message>
    <message>
        <source>This world&apos;s file or folder is read-only. You can read and export it, but not save changes.</source>
        <translation>El archivo o la carpeta de este mundo es de solo lectura. Puedes leerlo y exportarlo, pero no guardar cambios.</translation>
    </message>
    <message>
        <source>%1 Changes cannot be saved until that is mended.</source>
        <translation>%1 No se pueden guardar cambios hasta que se resuelva.</translation>
    </message>
    <message>
        <source>Restore a Backup…</source>
        <translation>Restaurar una copia…</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Reintentar</translation>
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
    <message>
        <source>Only what you may change was changed.</source>
        <translation>Solo se cambió lo que puedes cambiar.</translation>
    </message>
    <message>
        <source>Dropped the last change that was not applied yet.</source>
        <translation>Se descartó el último cambio que aún no se había aplicado.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::UsedByButton</name>
    <message>
        <source>Show the documents that refer to this one</source>
        <translation>Mostrar los documentos que hacen referencia a este</translation>
    </message>
    <message>
        <source>Used by %L1</source>
        <translation>Usado por %L1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::UserCommands</name>
    <message>
        <source>a visitor</source>
        <translation>visitante</translation>
    </message>
    <message>
        <source>You are viewing this world as %1. Nothing can be changed.</source>
        <translation>Estás viendo este mundo como %1. No se puede cambiar nada.</translation>
    </message>
    <message>
        <source>Not logged in</source>
        <translation>Sin sesión iniciada</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The world cannot be viewed as that user.</source>
        <translation>No se puede ver el mundo como ese usuario.</translation>
    </message>
    <message>
        <source>A Visitor</source>
        <translation>Visitante</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::UsesModel</name>
    <message>
        <source>Used By</source>
        <translation>Usado por</translation>
    </message>
    <message>
        <source>Pack</source>
        <translation>Compendio</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Refers To</source>
        <translation>Hace referencia a</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::WelcomePage</name>
    <message>
        <source>Look around Lantern, a small fantasy game.</source>
        <translation>Explora Lantern, un pequeño juego de fantasía.</translation>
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
    <message>
        <source>Make a world from a Foundry folder, pack or exported files.</source>
        <translation>Crea un mundo a partir de una carpeta de Foundry, un compendio o archivos exportados.</translation>
    </message>
    <message>
        <source>Open an existing world file.</source>
        <translation>Abre un archivo de mundo existente.</translation>
    </message>
    <message>
        <source>Design a game of your own, in a new world.</source>
        <translation>Diseña tu propio juego en un mundo nuevo.</translation>
    </message>
    <message>
        <source>Open a Sapling Project…</source>
        <translation>Abrir un proyecto de Sapling…</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::Workspace</name>
    <message>
        <source>That document is not in the world now.</source>
        <translation>Ese documento ya no está en el mundo.</translation>
    </message>
    <message>
        <source>Fix Problems</source>
        <translation>Corregir problemas</translation>
    </message>
</context>
</TS>
