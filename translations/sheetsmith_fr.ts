<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Actions</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>&amp;New World…</source>
        <translation>&amp;Nouveau monde…</translation>
    </message>
    <message>
        <source>&amp;Open World…</source>
        <translation>&amp;Ouvrir un monde…</translation>
    </message>
    <message>
        <source>Open the &amp;Sample World</source>
        <translation>Ouvrir le monde d’e&amp;xemple</translation>
    </message>
    <message>
        <source>&amp;Close World</source>
        <translation>&amp;Fermer le monde</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importer…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exporter…</translation>
    </message>
    <message>
        <source>&amp;Packages…</source>
        <translation>&amp;Paquets…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Search Everything</source>
        <translation>Rechercher &amp;partout</translation>
    </message>
    <message>
        <source>&amp;Find a Field</source>
        <translation>Rechercher un &amp;champ</translation>
    </message>
    <message>
        <source>&amp;Create…</source>
        <translation>&amp;Créer…</translation>
    </message>
    <message>
        <source>Create &amp;Folder…</source>
        <translation>Créer un d&amp;ossier…</translation>
    </message>
    <message>
        <source>&amp;Rename…</source>
        <translation>&amp;Renommer…</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>&amp;Dupliquer</translation>
    </message>
    <message>
        <source>&amp;Move To…</source>
        <translation>Dé&amp;placer vers…</translation>
    </message>
    <message>
        <source>Copy &amp;To…</source>
        <translation>Copier &amp;vers…</translation>
    </message>
    <message>
        <source>Copy UU&amp;ID</source>
        <translation>Copier l’&amp;UUID</translation>
    </message>
    <message>
        <source>&amp;Export Document…</source>
        <translation>&amp;Exporter le document…</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Précédent</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>&amp;Suivant</translation>
    </message>
    <message>
        <source>&amp;Next Tab</source>
        <translation>&amp;Onglet suivant</translation>
    </message>
    <message>
        <source>&amp;Previous Tab</source>
        <translation>Onglet p&amp;récédent</translation>
    </message>
    <message>
        <source>&amp;Close Tab</source>
        <translation>&amp;Fermer l’onglet</translation>
    </message>
    <message>
        <source>Close &amp;Other Tabs</source>
        <translation>Fermer les &amp;autres onglets</translation>
    </message>
    <message>
        <source>Show in the &amp;List</source>
        <translation>Afficher dans la &amp;liste</translation>
    </message>
    <message>
        <source>Next P&amp;ane</source>
        <translation>&amp;Volet suivant</translation>
    </message>
    <message>
        <source>By &amp;Folder</source>
        <translation>Par &amp;dossier</translation>
    </message>
    <message>
        <source>By &amp;Type</source>
        <translation>Par &amp;type</translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation>&amp;Problèmes</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>&amp;Historique</translation>
    </message>
    <message>
        <source>&amp;About Sheetsmith</source>
        <translation>À &amp;propos de Sheetsmith</translation>
    </message>
</context>
<context>
    <name>ChoiceEditor</name>
    <message>
        <source>%1 (not offered)</source>
        <translation>%1 (hors liste)</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Autre…</translation>
    </message>
    <message>
        <source>A value that is not in the list:</source>
        <translation>Une valeur absente de la liste&#xa0;:</translation>
    </message>
</context>
<context>
    <name>CollectionEditor</name>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Add Key…</source>
        <translation>Ajouter une clé…</translation>
    </message>
    <message>
        <source>Add to %1</source>
        <translation>Ajouter à %1</translation>
    </message>
    <message>
        <source>Show More (%1)</source>
        <translation>Afficher plus (%1)</translation>
    </message>
</context>
<context>
    <name>ColorEditor</name>
    <message>
        <source>Choose Colour</source>
        <translation>Choisir une couleur</translation>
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
        <translation>Métadonnées</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Dossier</translation>
    </message>
    <message>
        <source>Sort Order</source>
        <translation>Ordre de tri</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Description</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Ownership</source>
        <translation>Droits</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formule</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Contenu</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personnalisé</translation>
    </message>
    <message>
        <source>Multiply</source>
        <translation>Multiplier</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Downgrade</source>
        <translation>Abaisser</translation>
    </message>
    <message>
        <source>Upgrade</source>
        <translation>Rehausser</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clé</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mode</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorité</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Modifications</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modification</translation>
    </message>
    <message>
        <source>Disabled</source>
        <translation>Désactivé</translation>
    </message>
    <message>
        <source>Applies to the Owner</source>
        <translation>S’applique au porteur</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origine</translation>
    </message>
    <message>
        <source>Tint</source>
        <translation>Teinte</translation>
    </message>
    <message>
        <source>Statuses</source>
        <translation>États</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Icône</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Show Icon</source>
        <translation>Afficher l’icône</translation>
    </message>
    <message>
        <source>Alphabetical</source>
        <translation>Alphabétique</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Sorting</source>
        <translation>Tri</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Couleur</translation>
    </message>
</context>
<context>
    <name>CreateDialog</name>
    <message>
        <source>Create %1</source>
        <translation>Créer&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nom&#xa0;:</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Créer</translation>
    </message>
    <message>
        <source>Type the name of a type, such as “character” or “weapon”.</source>
        <translation>Saisissez le nom d’un type, par exemple «&#xa0;character&#xa0;» ou «&#xa0;weapon&#xa0;».</translation>
    </message>
    <message>
        <source>No types yet: name one</source>
        <translation>Aucun type&#xa0;: nommez-en un</translation>
    </message>
    <message>
        <source>&amp;Holds:</source>
        <translation>&amp;Contient&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Type:</source>
        <translation>&amp;Type&#xa0;:</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1&#xa0;:</translation>
    </message>
    <message>
        <source>This type needs a value for %1.</source>
        <translation>Ce type exige une valeur pour %1.</translation>
    </message>
</context>
<context>
    <name>Database</name>
    <message>
        <source>Another program is writing to this world. Try again when it is done.</source>
        <translation>Un autre programme écrit dans ce monde. Réessayez quand il aura terminé.</translation>
    </message>
    <message>
        <source>The world cannot be changed, because its file or folder is read-only.</source>
        <translation>Impossible de modifier le monde&#xa0;: son fichier ou son dossier est en lecture seule.</translation>
    </message>
    <message>
        <source>The disk failed to read or write the world. It may be full, or no longer connected.</source>
        <translation>Le disque n’a pas pu lire ou écrire le monde. Il est peut-être plein ou déconnecté.</translation>
    </message>
    <message>
        <source>The world&apos;s file is damaged.</source>
        <translation>Le fichier du monde est endommagé.</translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation>Le disque est plein.</translation>
    </message>
    <message>
        <source>The file cannot be opened. Check that its folder exists, and that you may write there.</source>
        <translation>Impossible d’ouvrir le fichier. Vérifiez que son dossier existe et que vous pouvez y écrire.</translation>
    </message>
    <message>
        <source>This file is not a Sheetsmith world.</source>
        <translation>Ce fichier n’est pas un monde Sheetsmith.</translation>
    </message>
    <message>
        <source>The database reports: %1</source>
        <translation>La base de données signale&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>DefinitionReader</name>
    <message>
        <source>A model file holds an object, not %1.</source>
        <translation>Un fichier de modèle contient un objet, et non %1.</translation>
    </message>
    <message>
        <source>A model file has no such key. Fields belong under &quot;fields&quot;.</source>
        <translation>Cette clé n’existe pas dans un fichier de modèle. Les champs vont sous &quot;fields&quot;.</translation>
    </message>
    <message>
        <source>Expected a list of texts, but found %1.</source>
        <translation>Attendu&#xa0;: une liste de textes. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Expected a field&apos;s definition, but found %1.</source>
        <translation>Attendu&#xa0;: la définition d’un champ. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Expected a field type, but found %1. The types are: %2.</source>
        <translation>Attendu&#xa0;: un type de champ. Trouvé&#xa0;: %1. Les types sont&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The minimum is greater than the maximum.</source>
        <translation>Le minimum est supérieur au maximum.</translation>
    </message>
    <message>
        <source>A FilePathField needs at least one category, such as &quot;IMAGE&quot;.</source>
        <translation>Un FilePathField exige au moins une catégorie, par exemple &quot;IMAGE&quot;.</translation>
    </message>
    <message>
        <source>%1 does not suit this field, which would make it %2.</source>
        <translation>%1 ne convient pas à ce champ, qui en ferait %2.</translation>
    </message>
    <message>
        <source>There is no model named %1.</source>
        <translation>Aucun modèle ne s’appelle %1.</translation>
    </message>
    <message>
        <source>Expected an object of names and fields, but found %1.</source>
        <translation>Attendu&#xa0;: un objet de noms et de champs. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A field&apos;s name may not be empty, hold a dot, or be &quot;_source&quot;.</source>
        <translation>Le nom d’un champ ne peut ni être vide, ni contenir un point, ni être &quot;_source&quot;.</translation>
    </message>
    <message>
        <source>Expected an object of types and their schemas, but found %1.</source>
        <translation>Attendu&#xa0;: un objet de types et de leurs schémas. Trouvé&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>Drafter</name>
    <message>
        <source>Expected an object of fields, but found %1.</source>
        <translation>Attendu&#xa0;: un objet de champs. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A type is needed.</source>
        <translation>Un type est requis.</translation>
    </message>
    <message>
        <source>There is no type %1.</source>
        <translation>Le type %1 n’existe pas.</translation>
    </message>
    <message>
        <source>The types are: %1.</source>
        <translation>Les types sont&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A new type needs new data as well: replace all of it with ==system.</source>
        <translation>Un nouveau type exige aussi de nouvelles données&#xa0;: remplacez-les toutes avec ==system.</translation>
    </message>
    <message>
        <source>Embedded documents are changed through their own UUIDs.</source>
        <translation>Les documents intégrés se modifient par leur propre UUID.</translation>
    </message>
    <message>
        <source>A document&apos;s id cannot be changed.</source>
        <translation>L’ID d’un document ne peut pas être modifié.</translation>
    </message>
    <message>
        <source>A folder cannot change the kind of document that it holds.</source>
        <translation>Un dossier ne peut pas changer de sorte de documents.</translation>
    </message>
    <message>
        <source>Expected a list of documents, but found %1.</source>
        <translation>Attendu&#xa0;: une liste de documents. Trouvé&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>EditWalk</name>
    <message numerus="yes">
        <source>The list has no such entry. It has %n, counted from 0.</source>
        <translation>
            <numerusform>Cette entrée n’existe pas. La liste en compte %n, numérotée à partir de 0.</numerusform>
            <numerusform>Cette entrée n’existe pas. La liste en compte %n, numérotées à partir de 0.</numerusform>
        </translation>
    </message>
    <message>
        <source>This field is worked out, so it takes no input.</source>
        <translation>Ce champ est calculé et n’accepte aucune saisie.</translation>
    </message>
    <message>
        <source>%1 holds a single value, so it has no fields inside.</source>
        <translation>%1 contient une seule valeur et n’a donc pas de sous-champs.</translation>
    </message>
    <message>
        <source>Its value %1 was replaced.</source>
        <translation>Sa valeur %1 a été remplacée.</translation>
    </message>
    <message>
        <source>The type cannot change alone. Replace the whole value, as with &quot;==%1&quot;.</source>
        <translation>Le type ne peut pas changer seul. Remplacez toute la valeur, par exemple avec &quot;==%1&quot;.</translation>
    </message>
    <message>
        <source>This is not a list.</source>
        <translation>Ce n’est pas une liste.</translation>
    </message>
    <message>
        <source>The entry cannot be moved there.</source>
        <translation>Impossible de déplacer l’entrée à cet endroit.</translation>
    </message>
    <message>
        <source>This key cannot be renamed.</source>
        <translation>Cette clé ne peut pas être renommée.</translation>
    </message>
    <message>
        <source>The key %1 is taken.</source>
        <translation>La clé %1 est déjà utilisée.</translation>
    </message>
    <message>
        <source>%1 is not allowed as a key here.</source>
        <translation>%1 n’est pas une clé autorisée ici.</translation>
    </message>
    <message>
        <source>An edit needs the path of a field.</source>
        <translation>Une modification exige le chemin d’un champ.</translation>
    </message>
    <message>
        <source>%1 is not valid JSON.</source>
        <translation>%1 n’est pas du JSON valide.</translation>
    </message>
    <message>
        <source>%1 does not fit a %2. To store it all the same, give it as JSON with --data.</source>
        <translation>%1 ne convient pas à un %2. Pour l’enregistrer quand même, donnez-le en JSON avec --data.</translation>
    </message>
</context>
<context>
    <name>ExchangeJobs</name>
    <message>
        <source>Importing</source>
        <translation>Importation en cours</translation>
    </message>
    <message>
        <source>The import was cancelled. Nothing was changed.</source>
        <translation>L’importation a été annulée. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>Rien n’a été importé.</translation>
    </message>
    <message>
        <source>Import finished. New: %L1, updated: %L2, unchanged: %L3.</source>
        <translation>Importation terminée. Nouveaux&#xa0;: %L1, mis à jour&#xa0;: %L2, inchangés&#xa0;: %L3.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>%1 export</source>
        <translation>%1 export</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportation en cours</translation>
    </message>
    <message>
        <source>The export was cancelled.</source>
        <translation>L’exportation a été annulée.</translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation>L’exportation a échoué.</translation>
    </message>
    <message>
        <source>Export finished. Written: %L1, up to date: %L2, in %3</source>
        <translation>Exportation terminée. Écrits&#xa0;: %L1, déjà à jour&#xa0;: %L2, dans %3</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Export Document</source>
        <translation>Exporter le document</translation>
    </message>
    <message>
        <source>For Foundry’s Import Data (*.json)</source>
        <translation>Pour «&#xa0;Importer des données&#xa0;» dans Foundry (*.json)</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exporté vers %1</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>&amp;Choisir…</translation>
    </message>
    <message>
        <source>&amp;To folder:</source>
        <translation>&amp;Dossier cible&#xa0;:</translation>
    </message>
    <message>
        <source>Each pack gets a folder there, and each document a file.</source>
        <translation>Chaque compendium y reçoit un dossier, et chaque document un fichier.</translation>
    </message>
    <message>
        <source>Export to Folder</source>
        <translation>Exporter vers un dossier</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Format&#xa0;:</translation>
    </message>
    <message>
        <source>Choose a folder to export to.</source>
        <translation>Choisissez un dossier cible.</translation>
    </message>
    <message>
        <source>Choose what to export.</source>
        <translation>Choisissez quoi exporter.</translation>
    </message>
    <message>
        <source>Packs to export</source>
        <translation>Compendiums à exporter</translation>
    </message>
    <message>
        <source>World: %1</source>
        <translation>Monde&#xa0;: %1</translation>
    </message>
    <message>
        <source>Documents:</source>
        <translation>Documents&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Everything</source>
        <translation>&amp;Tout</translation>
    </message>
</context>
<context>
    <name>Field</name>
    <message>
        <source>%1 was left out.</source>
        <translation>La valeur %1 a été omise.</translation>
    </message>
    <message>
        <source>%1 counts as no value.</source>
        <translation>%1 équivaut à une absence de valeur.</translation>
    </message>
    <message>
        <source>%1 was stored as %2.</source>
        <translation>La valeur %1 a été enregistrée comme %2.</translation>
    </message>
    <message>
        <source>%1 is read as %2.</source>
        <translation>La valeur %1 est lue comme %2.</translation>
    </message>
    <message>
        <source>The model has no such field, so it was left out.</source>
        <translation>Ce champ n’existe pas dans le modèle et a donc été omis.</translation>
    </message>
    <message>
        <source>The model has no such field, so Foundry ignores it.</source>
        <translation>Ce champ n’existe pas dans le modèle, Foundry l’ignore donc.</translation>
    </message>
    <message numerus="yes">
        <source>The list needs at least %n entries.</source>
        <translation>
            <numerusform>La liste exige au moins %n entrée.</numerusform>
            <numerusform>La liste exige au moins %n entrées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The list may have at most %n entries.</source>
        <translation>
            <numerusform>La liste peut compter au plus %n entrée.</numerusform>
            <numerusform>La liste peut compter au plus %n entrées.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is not a map of keys and values.</source>
        <translation>%1 n’est pas un dictionnaire de clés et de valeurs.</translation>
    </message>
    <message>
        <source>%1 is not a group of fields.</source>
        <translation>%1 n’est pas un groupe de champs.</translation>
    </message>
    <message>
        <source>This field is worked out, not stored, so its value is ignored.</source>
        <translation>Ce champ est calculé et non enregistré&#xa0;: sa valeur est ignorée.</translation>
    </message>
    <message>
        <source>A value is required.</source>
        <translation>Une valeur est requise.</translation>
    </message>
    <message>
        <source>The value may not be null.</source>
        <translation>La valeur ne peut pas être null.</translation>
    </message>
    <message>
        <source>%1 is not one of the choices: %2.</source>
        <translation>%1 ne fait pas partie des choix&#xa0;: %2.</translation>
    </message>
    <message>
        <source>text</source>
        <translation>du texte</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un nombre</translation>
    </message>
    <message>
        <source>a number greater than 0</source>
        <translation>un nombre supérieur à 0</translation>
    </message>
    <message>
        <source>a list of this field&apos;s values, or an object of value and label</source>
        <translation>une liste de valeurs de ce champ, ou un objet de valeurs et de libellés</translation>
    </message>
    <message>
        <source>a list of texts</source>
        <translation>une liste de textes</translation>
    </message>
    <message>
        <source>a document name such as &quot;Actor&quot; or &quot;Item&quot;</source>
        <translation>un nom de document comme &quot;Actor&quot; ou &quot;Item&quot;</translation>
    </message>
    <message>
        <source>a regular expression</source>
        <translation>une expression régulière</translation>
    </message>
    <message>
        <source>a list of file categories such as &quot;IMAGE&quot;</source>
        <translation>une liste de catégories de fichiers comme &quot;IMAGE&quot;</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true ou false</translation>
    </message>
    <message>
        <source>%1 has no such option.</source>
        <translation>%1 n’a pas cette option.</translation>
    </message>
    <message>
        <source>Expected %1, but found %2.</source>
        <translation>Attendu&#xa0;: %1. Trouvé&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 n’est pas un nombre.</translation>
    </message>
    <message>
        <source>%1 is not greater than 0.</source>
        <translation>%1 n’est pas supérieur à 0.</translation>
    </message>
    <message>
        <source>Embedded documents belong here, not %1.</source>
        <translation>Ce champ attend des documents intégrés, et non %1.</translation>
    </message>
    <message>
        <source>Its type is %1, but must be one of: %2.</source>
        <translation>Son type est %1, mais doit être l’un de ceux-ci&#xa0;: %2.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouveau</translation>
    </message>
    <message>
        <source>%1 is not text.</source>
        <translation>%1 n’est pas du texte.</translation>
    </message>
    <message>
        <source>The text may not be blank.</source>
        <translation>Le texte ne peut pas être vide.</translation>
    </message>
    <message>
        <source>%1 is not a colour of the form #rrggbb.</source>
        <translation>%1 n’est pas une couleur de la forme #rrggbb.</translation>
    </message>
    <message>
        <source>This field takes the path of a file, not its content.</source>
        <translation>Ce champ attend le chemin d’un fichier, pas son contenu.</translation>
    </message>
    <message>
        <source>%1 does not end in one of: %2.</source>
        <translation>%1 n’a aucune de ces extensions&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 is not an id of 16 letters and digits.</source>
        <translation>%1 n’est pas un ID de 16 lettres et chiffres.</translation>
    </message>
    <message>
        <source>%1 is not a document&apos;s UUID.</source>
        <translation>%1 n’est pas l’UUID d’un document.</translation>
    </message>
    <message>
        <source>%1 must point to a document of the kind %2.</source>
        <translation>%1 doit désigner un document de la sorte %2.</translation>
    </message>
    <message>
        <source>%1 must point to an embedded document.</source>
        <translation>%1 doit désigner un document intégré.</translation>
    </message>
    <message>
        <source>%1 may not point to an embedded document.</source>
        <translation>%1 ne peut pas désigner un document intégré.</translation>
    </message>
</context>
<context>
    <name>FieldMenu</name>
    <message>
        <source>Copy Path</source>
        <translation>Copier le chemin</translation>
    </message>
    <message>
        <source>Add Entry</source>
        <translation>Ajouter une entrée</translation>
    </message>
    <message>
        <source>Add Key…</source>
        <translation>Ajouter une clé…</translation>
    </message>
    <message>
        <source>Edit as JSON…</source>
        <translation>Modifier en JSON…</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Réinitialiser</translation>
    </message>
    <message>
        <source>Give a Value</source>
        <translation>Donner une valeur</translation>
    </message>
    <message>
        <source>Set to null</source>
        <translation>Mettre à null</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dupliquer</translation>
    </message>
    <message>
        <source>Rename Key…</source>
        <translation>Renommer la clé…</translation>
    </message>
    <message>
        <source>Rename Key</source>
        <translation>Renommer la clé</translation>
    </message>
    <message>
        <source>The new key:</source>
        <translation>Nouvelle clé&#xa0;:</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Monter</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Descendre</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Autre…</translation>
    </message>
    <message>
        <source>Enter a key.</source>
        <translation>Saisissez une clé.</translation>
    </message>
    <message>
        <source>The key “%1” is taken.</source>
        <translation>La clé «&#xa0;%1&#xa0;» est déjà utilisée.</translation>
    </message>
    <message>
        <source>“%1” is not allowed as a key here.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une clé autorisée ici.</translation>
    </message>
    <message>
        <source>The new value:</source>
        <translation>Nouvelle valeur&#xa0;:</translation>
    </message>
</context>
<context>
    <name>FileEditor</name>
    <message>
        <source>Choose Image</source>
        <translation>Choisir une image</translation>
    </message>
    <message>
        <source>Choose File</source>
        <translation>Choisir un fichier</translation>
    </message>
</context>
<context>
    <name>GroupEditor</name>
    <message>
        <source>Add Key…</source>
        <translation>Ajouter une clé…</translation>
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
        <translation>Modifier la source</translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>Rédiger…</translation>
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
        <translation>Importer</translation>
    </message>
    <message>
        <source>Choose a folder or files to import.</source>
        <translation>Choisissez un dossier ou des fichiers à importer.</translation>
    </message>
    <message>
        <source>There is no file or folder “%1”.</source>
        <translation>Le fichier ou dossier «&#xa0;%1&#xa0;» n’existe pas.</translation>
    </message>
    <message>
        <source>Say where to save the new world.</source>
        <translation>Indiquez où enregistrer le nouveau monde.</translation>
    </message>
    <message>
        <source>There is a file of that name already. Choose another.</source>
        <translation>Un fichier porte déjà ce nom. Choisissez-en un autre.</translation>
    </message>
    <message>
        <source>F&amp;older…</source>
        <translation>&amp;Dossier…</translation>
    </message>
    <message>
        <source>F&amp;iles…</source>
        <translation>&amp;Fichiers…</translation>
    </message>
    <message>
        <source>&amp;From:</source>
        <translation>&amp;Source&#xa0;:</translation>
    </message>
    <message>
        <source>The folder of a Foundry system, module or world, or JSON and YAML documents. Those that are here already are updated.</source>
        <translation>Le dossier d’un système, d’un module ou d’un monde Foundry, ou des documents JSON et YAML. Ceux qui sont déjà présents sont mis à jour.</translation>
    </message>
    <message>
        <source>Import a Folder</source>
        <translation>Importer un dossier</translation>
    </message>
    <message>
        <source>Import Files</source>
        <translation>Importer des fichiers</translation>
    </message>
    <message>
        <source>Documents (*.json *.yml *.yaml);;All files (*)</source>
        <translation>Documents (*.json *.yml *.yaml);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The world’s own documents</source>
        <translation>Les documents propres au monde</translation>
    </message>
    <message>
        <source>Choose a pack, or type the name of a new one. Systems and modules bring their own.</source>
        <translation>Choisissez un compendium ou saisissez le nom d’un nouveau. Les systèmes et les modules apportent les leurs.</translation>
    </message>
    <message>
        <source>&amp;Loose files go to:</source>
        <translation>Fichiers &amp;isolés vers&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Change…</source>
        <translation>&amp;Modifier…</translation>
    </message>
    <message>
        <source>&amp;Save the world as:</source>
        <translation>&amp;Enregistrer le monde sous&#xa0;:</translation>
    </message>
    <message>
        <source>My World</source>
        <translation>Mon monde</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 et %2 de plus</translation>
    </message>
</context>
<context>
    <name>Importer</name>
    <message>
        <source>This is a link to a file outside the folder.</source>
        <translation>C’est un lien vers un fichier situé hors du dossier.</translation>
    </message>
    <message>
        <source>Its id is taken by %1.</source>
        <translation>Son ID est déjà utilisé par %1.</translation>
    </message>
    <message>
        <source>The pack %1 cannot hold %2.</source>
        <translation>Le compendium %1 n’accepte pas cette sorte de documents&#xa0;: %2.</translation>
    </message>
</context>
<context>
    <name>JobDialog</name>
    <message>
        <source>Cancelling…</source>
        <translation>Annulation…</translation>
    </message>
</context>
<context>
    <name>Kind</name>
    <message>
        <source>Actor</source>
        <translation>Acteur</translation>
    </message>
    <message>
        <source>Actors</source>
        <translation>Acteurs</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Objet</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Objets</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Effet</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>Effets</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Journals</source>
        <translation>Journaux</translation>
    </message>
    <message>
        <source>Roll Table</source>
        <translation>Table aléatoire</translation>
    </message>
    <message>
        <source>Roll Tables</source>
        <translation>Tables aléatoires</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Scène</translation>
    </message>
    <message>
        <source>Scenes</source>
        <translation>Scènes</translation>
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
        <translation>Playlist</translation>
    </message>
    <message>
        <source>Playlists</source>
        <translation>Playlists</translation>
    </message>
    <message>
        <source>Card Stack</source>
        <translation>Jeu de cartes</translation>
    </message>
    <message>
        <source>Card Stacks</source>
        <translation>Jeux de cartes</translation>
    </message>
    <message>
        <source>Adventure</source>
        <translation>Aventure</translation>
    </message>
    <message>
        <source>Adventures</source>
        <translation>Aventures</translation>
    </message>
    <message>
        <source>Encounter</source>
        <translation>Rencontre</translation>
    </message>
    <message>
        <source>Encounters</source>
        <translation>Rencontres</translation>
    </message>
    <message>
        <source>Chat Message</source>
        <translation>Message du chat</translation>
    </message>
    <message>
        <source>Chat Messages</source>
        <translation>Messages du chat</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Utilisateur</translation>
    </message>
    <message>
        <source>Users</source>
        <translation>Utilisateurs</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Paramètre</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Paramètres</translation>
    </message>
    <message>
        <source>Explored Area</source>
        <translation>Zone explorée</translation>
    </message>
    <message>
        <source>Explored Areas</source>
        <translation>Zones explorées</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Dossier</translation>
    </message>
    <message>
        <source>Folders</source>
        <translation>Dossiers</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Page</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pages</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Catégorie</translation>
    </message>
    <message>
        <source>Categories</source>
        <translation>Catégories</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Piste</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Pistes</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Cards</source>
        <translation>Cartes</translation>
    </message>
    <message>
        <source>Combatant</source>
        <translation>Combattant</translation>
    </message>
    <message>
        <source>Combatants</source>
        <translation>Combattants</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Groupes</translation>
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
        <translation>Surcharge de token</translation>
    </message>
    <message>
        <source>Token Overrides</source>
        <translation>Surcharges de token</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Région</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Régions</translation>
    </message>
    <message>
        <source>Behavior</source>
        <translation>Comportement</translation>
    </message>
    <message>
        <source>Behaviors</source>
        <translation>Comportements</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Dessin</translation>
    </message>
    <message>
        <source>Drawings</source>
        <translation>Dessins</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Lumière</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>Lumières</translation>
    </message>
    <message>
        <source>Map Note</source>
        <translation>Note de carte</translation>
    </message>
    <message>
        <source>Map Notes</source>
        <translation>Notes de carte</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Son</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sons</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Gabarit</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Gabarits</translation>
    </message>
    <message>
        <source>Tile</source>
        <translation>Tuile</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Tuiles</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Mur</translation>
    </message>
    <message>
        <source>Walls</source>
        <translation>Murs</translation>
    </message>
</context>
<context>
    <name>Labels</name>
    <message>
        <source>World</source>
        <translation>Monde</translation>
    </message>
    <message>
        <source>(no name)</source>
        <translation>(sans nom)</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Mondes &amp;récents</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>Éditio&amp;n</translation>
    </message>
    <message>
        <source>&amp;Document</source>
        <translation>&amp;Document</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Apparence</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>A&amp;ller</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>About Sheetsmith</source>
        <translation>À propos de Sheetsmith</translation>
    </message>
    <message>
        <source>Sheetsmith %1

An editor for tabletop game data.
It runs on Qt %2.</source>
        <translation>Sheetsmith %1

Un éditeur de données de jeux de rôle.
Fonctionne avec Qt %2.</translation>
    </message>
    <message>
        <source>No worlds yet</source>
        <translation>Aucun monde pour l’instant</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Comme le &amp;système</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claire</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>S&amp;ombre</translation>
    </message>
</context>
<context>
    <name>MoveDialog</name>
    <message>
        <source>Move To</source>
        <translation>Déplacer vers</translation>
    </message>
    <message>
        <source>Copy To</source>
        <translation>Copier vers</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Packs and folders</source>
        <translation>Compendiums et dossiers</translation>
    </message>
</context>
<context>
    <name>NumberEditor</name>
    <message>
        <source>Enter a number.</source>
        <translation>Saisissez un nombre.</translation>
    </message>
    <message>
        <source>Write the number without thousands separators.</source>
        <translation>Écrivez le nombre sans séparateur de milliers.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre.</translation>
    </message>
</context>
<context>
    <name>PackagesDialog</name>
    <message>
        <source>Packages</source>
        <translation>Paquets</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Sorte</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Ajouter…</translation>
    </message>
    <message>
        <source>System and modules</source>
        <translation>Système et modules</translation>
    </message>
    <message>
        <source>The world keeps a copy of each; add one again to update it. Turning a module off keeps all its documents and values.</source>
        <translation>Le monde garde une copie de chacun&#xa0;; ajoutez-le de nouveau pour le mettre à jour. Désactiver un module conserve tous ses documents et ses valeurs.</translation>
    </message>
    <message>
        <source>Add &amp;Folder…</source>
        <translation>Ajouter un &amp;dossier…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Retirer</translation>
    </message>
    <message>
        <source>Image folders</source>
        <translation>Dossiers d’images</translation>
    </message>
    <message>
        <source>Where to look for images: Foundry’s “Data” folder, and its “public” folder for the icons that come with it.</source>
        <translation>Où chercher les images&#xa0;: le dossier «&#xa0;Data&#xa0;» de Foundry, et son dossier «&#xa0;public&#xa0;» pour les icônes fournies.</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Système</translation>
    </message>
    <message>
        <source>World</source>
        <translation>Monde</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>Module</translation>
    </message>
    <message>
        <source>The module could not be switched.</source>
        <translation>Impossible d’activer ou de désactiver le module.</translation>
    </message>
    <message>
        <source>Add a System or Module</source>
        <translation>Ajouter un système ou un module</translation>
    </message>
    <message>
        <source>Adding the package</source>
        <translation>Ajout du paquet</translation>
    </message>
    <message>
        <source>The package could not be added.</source>
        <translation>Impossible d’ajouter le paquet.</translation>
    </message>
    <message>
        <source>The package was added without some of its files.</source>
        <translation>Le paquet a été ajouté sans certains de ses fichiers.</translation>
    </message>
    <message>
        <source>Add an Image Folder</source>
        <translation>Ajouter un dossier d’images</translation>
    </message>
    <message>
        <source>The image folders could not be changed.</source>
        <translation>Impossible de modifier les dossiers d’images.</translation>
    </message>
</context>
<context>
    <name>Planner</name>
    <message>
        <source>There is no such file or folder.</source>
        <translation>Ce fichier ou dossier n’existe pas.</translation>
    </message>
    <message>
        <source>Only JSON and YAML files can be imported.</source>
        <translation>Seuls les fichiers JSON et YAML peuvent être importés.</translation>
    </message>
    <message>
        <source>The pack %1 has no JSON or YAML sources, and was passed over.</source>
        <translation>Le compendium %1 n’a pas de sources JSON ou YAML et a été ignoré.</translation>
    </message>
    <message>
        <source>This package has no pack %1.</source>
        <translation>Ce paquet n’a pas de compendium %1.</translation>
    </message>
    <message>
        <source>The folder holds no JSON or YAML files.</source>
        <translation>Le dossier ne contient aucun fichier JSON ou YAML.</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>Print the result as JSON</source>
        <translation>Afficher le résultat en JSON</translation>
    </message>
    <message>
        <source>The language of labels and messages, such as de</source>
        <translation>La langue des libellés et des messages, par exemple fr</translation>
    </message>
    <message>
        <source>Show the help</source>
        <translation>Afficher l’aide</translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation>Afficher la version</translation>
    </message>
    <message>
        <source>TYPE is a kind of document and its subtype, such as Actor.npc.</source>
        <translation>TYPE est une sorte de document et son sous-type, par exemple Actor.npc.</translation>
    </message>
    <message>
        <source>Create a world file</source>
        <translation>Créer un fichier de monde</translation>
    </message>
    <message>
        <source>Embed the game system in this folder, without its packs</source>
        <translation>Intégrer le système de jeu de ce dossier, sans ses compendiums</translation>
    </message>
    <message>
        <source>Embed the module in this folder, without its packs</source>
        <translation>Intégrer le module de ce dossier, sans ses compendiums</translation>
    </message>
    <message>
        <source>Create the Lantern sample world</source>
        <translation>Créer le monde d’exemple Lantern</translation>
    </message>
    <message>
        <source>Import JSON or YAML files, a system or a module</source>
        <translation>Importer des fichiers JSON ou YAML, un système ou un module</translation>
    </message>
    <message>
        <source>Put loose files into this pack</source>
        <translation>Placer les fichiers isolés dans ce compendium</translation>
    </message>
    <message>
        <source>Importing again updates the documents by id.</source>
        <translation>Une nouvelle importation met à jour les documents d’après leur ID.</translation>
    </message>
    <message>
        <source>A broken file is named, the rest are imported, and the exit status is 1.</source>
        <translation>Un fichier défectueux est signalé, les autres sont importés et le code de sortie est 1.</translation>
    </message>
    <message>
        <source>Write each document as a file under DIR/&lt;pack&gt;/</source>
        <translation>Écrire chaque document dans un fichier sous DIR/&lt;pack&gt;/</translation>
    </message>
    <message>
        <source>The format of the files</source>
        <translation>Le format des fichiers</translation>
    </message>
    <message>
        <source>Only this pack, or this collection of the world</source>
        <translation>Seulement ce compendium, ou cette collection du monde</translation>
    </message>
    <message>
        <source>List the top-level documents</source>
        <translation>Lister les documents de premier niveau</translation>
    </message>
    <message>
        <source>Only this type, such as Actor, Actor.npc or Folder</source>
        <translation>Seulement ce type, par exemple Actor, Actor.npc ou Folder</translation>
    </message>
    <message>
        <source>Only documents whose name or text has all these words</source>
        <translation>Seulement les documents dont le nom ou le texte contient tous ces mots</translation>
    </message>
    <message>
        <source>Print a document as JSON</source>
        <translation>Afficher un document en JSON</translation>
    </message>
    <message>
        <source>Create a document and print its UUID</source>
        <translation>Créer un document et afficher son UUID</translation>
    </message>
    <message>
        <source>Its values, among them its name</source>
        <translation>Ses valeurs, dont son nom</translation>
    </message>
    <message>
        <source>Create it inside this document or folder</source>
        <translation>Le créer dans ce document ou ce dossier</translation>
    </message>
    <message>
        <source>Create it in this pack</source>
        <translation>Le créer dans ce compendium</translation>
    </message>
    <message>
        <source>Change values of a document</source>
        <translation>Modifier des valeurs d’un document</translation>
    </message>
    <message>
        <source>A Foundry update, instead of PATH=VALUE</source>
        <translation>Une mise à jour Foundry, au lieu de PATH=VALUE</translation>
    </message>
    <message>
        <source>PATH starts at the document, as in system.hp.max=12. The field casts the VALUE.</source>
        <translation>PATH part du document, comme dans system.hp.max=12. Le champ convertit VALUE.</translation>
    </message>
    <message>
        <source>An update merges objects and replaces lists. In it, -=key removes and ==key replaces.</source>
        <translation>Une mise à jour fusionne les objets et remplace les listes. -=key y retire, ==key y remplace.</translation>
    </message>
    <message>
        <source>Delete a document</source>
        <translation>Supprimer un document</translation>
    </message>
    <message>
        <source>What a deleted folder held moves up one level.</source>
        <translation>Le contenu d’un dossier supprimé remonte d’un niveau.</translation>
    </message>
    <message>
        <source>Take back the last change</source>
        <translation>Annuler la dernière modification</translation>
    </message>
    <message>
        <source>Make an undone change again</source>
        <translation>Rétablir une modification annulée</translation>
    </message>
    <message>
        <source>List the problems of all documents</source>
        <translation>Lister les problèmes de tous les documents</translation>
    </message>
    <message>
        <source>The exit status is 1 if there are errors, and 0 if there are only notes.</source>
        <translation>Le code de sortie est 1 s’il y a des erreurs, et 0 s’il n’y a que des remarques.</translation>
    </message>
    <message>
        <source>List the subtypes and their labels</source>
        <translation>Lister les sous-types et leurs libellés</translation>
    </message>
    <message>
        <source>Print a type&apos;s resolved model as JSON</source>
        <translation>Afficher en JSON le modèle résolu d’un type</translation>
    </message>
    <message>
        <source>List or change the world&apos;s system and modules</source>
        <translation>Lister ou modifier le système et les modules du monde</translation>
    </message>
    <message>
        <source>Embed the package in this folder, or update it</source>
        <translation>Intégrer le paquet de ce dossier, ou le mettre à jour</translation>
    </message>
    <message>
        <source>Turn a package on</source>
        <translation>Activer un paquet</translation>
    </message>
    <message>
        <source>Turn a package off; its documents and values stay</source>
        <translation>Désactiver un paquet&#xa0;; ses documents et ses valeurs restent</translation>
    </message>
    <message>
        <source>Remove unsafe HTML from standard input</source>
        <translation>Retirer le HTML dangereux de l’entrée standard</translation>
    </message>
    <message>
        <source>The result cannot be written: %1</source>
        <translation>Impossible d’écrire le résultat&#xa0;: %1</translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation>Erreur&#xa0;: %1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Remarque&#xa0;: %1</translation>
    </message>
    <message>
        <source>The input cannot be read: %1</source>
        <translation>Impossible de lire l’entrée&#xa0;: %1</translation>
    </message>
    <message>
        <source>The input is larger than %1 MB.</source>
        <translation>L’entrée dépasse %1 Mo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une commande.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command. Did you mean %2?</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une commande. Vouliez-vous dire %2&#xa0;?</translation>
    </message>
    <message>
        <source>--%1 needs a command.</source>
        <translation>--%1 exige une commande.</translation>
    </message>
    <message>
        <source>There is no display for the window. &quot;sheetsmith --help&quot; lists the commands that need none.</source>
        <translation>Aucun affichage n’est disponible pour la fenêtre. «&#xa0;sheetsmith --help&#xa0;» liste les commandes qui s’en passent.</translation>
    </message>
    <message>
        <source>&quot;sheetsmith --help&quot; lists the commands.</source>
        <translation>«&#xa0;sheetsmith --help&#xa0;» liste les commandes.</translation>
    </message>
    <message>
        <source>--data needs a JSON object, but found %1.</source>
        <translation>--data exige un objet JSON. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>-=key and ==key work only in --data.</source>
        <translation>-=key et ==key ne fonctionnent que dans --data.</translation>
    </message>
    <message>
        <source>Expected PATH=VALUE, but found &quot;%1&quot;.</source>
        <translation>Attendu&#xa0;: PATH=VALUE. Trouvé&#xa0;: «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Give --pack or --parent, not both.</source>
        <translation>Indiquez --pack ou --parent, pas les deux.</translation>
    </message>
    <message>
        <source>TYPE names the subtype &quot;%1&quot;, but --data names &quot;%2&quot;.</source>
        <translation>TYPE désigne le sous-type «&#xa0;%1&#xa0;», mais --data désigne «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Give either PATH=VALUE or --data.</source>
        <translation>Indiquez soit PATH=VALUE, soit --data.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a format. Choose one of: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un format. Choisissez parmi&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Created: %1, updated: %2, unchanged: %3, failed: %4</source>
        <translation>Créés&#xa0;: %1, mis à jour&#xa0;: %2, inchangés&#xa0;: %3, en échec&#xa0;: %4</translation>
    </message>
    <message>
        <source>Written: %1, unchanged: %2</source>
        <translation>Écrits&#xa0;: %1, inchangés&#xa0;: %2</translation>
    </message>
    <message>
        <source>Removed: %1</source>
        <translation>Retiré&#xa0;: %1</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Options&#xa0;:</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Utilisation&#xa0;: %1</translation>
    </message>
    <message>
        <source>Sheetsmith edits tabletop game data.</source>
        <translation>Sheetsmith modifie des données de jeux de rôle.</translation>
    </message>
    <message>
        <source>Usage:</source>
        <translation>Utilisation&#xa0;:</translation>
    </message>
    <message>
        <source>Open the window</source>
        <translation>Ouvrir la fenêtre</translation>
    </message>
    <message>
        <source>Run a command, which needs no display</source>
        <translation>Exécuter une commande, sans affichage graphique</translation>
    </message>
    <message>
        <source>Show a command&apos;s arguments and options</source>
        <translation>Afficher les arguments et les options d’une commande</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Commandes&#xa0;:</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 refused or errors found, 2 wrong usage.</source>
        <translation>Code de sortie&#xa0;: 0 réussite, 1 refus ou erreurs trouvées, 2 utilisation incorrecte.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>Il manque %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many.</source>
        <translation>«&#xa0;%1&#xa0;» est un argument de trop.</translation>
    </message>
    <message>
        <source>Argument %1 is empty.</source>
        <translation>L’argument %1 est vide.</translation>
    </message>
    <message>
        <source>--%1 can be given only once.</source>
        <translation>--%1 ne peut figurer qu’une fois.</translation>
    </message>
    <message>
        <source>The command %1 has no option --%2.</source>
        <translation>La commande %1 n’a pas d’option --%2.</translation>
    </message>
    <message>
        <source>There is no such world. Create it first with &quot;sheetsmith new&quot;.</source>
        <translation>Ce monde n’existe pas. Créez-le d’abord avec «&#xa0;sheetsmith new&#xa0;».</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a kind of document. Write a type as Actor or Actor.npc.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une sorte de document. Un type s’écrit Actor ou Actor.npc.</translation>
    </message>
    <message>
        <source>%1 needs a subtype.</source>
        <translation>%1 exige un sous-type.</translation>
    </message>
    <message>
        <source>This world has no type %1.</source>
        <translation>Ce monde n’a pas de type %1.</translation>
    </message>
    <message>
        <source>The world has: %1.</source>
        <translation>Le monde contient&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Several packs are named &quot;%1&quot;. Choose one of: %2.</source>
        <translation>Plusieurs compendiums s’appellent «&#xa0;%1&#xa0;». Choisissez parmi&#xa0;: %2.</translation>
    </message>
    <message>
        <source>There is no pack named &quot;%1&quot;.</source>
        <translation>Aucun compendium ne s’appelle «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>error</source>
        <translation>erreur</translation>
    </message>
    <message>
        <source>note</source>
        <translation>remarque</translation>
    </message>
    <message>
        <source>Errors: %1, notes: %2</source>
        <translation>Erreurs&#xa0;: %1, remarques&#xa0;: %2</translation>
    </message>
    <message>
        <source>(in no enabled package)</source>
        <translation>(dans aucun paquet activé)</translation>
    </message>
    <message>
        <source>There is no such folder.</source>
        <translation>Ce dossier n’existe pas.</translation>
    </message>
    <message>
        <source>--%1 needs a folder with a %2.</source>
        <translation>--%1 exige un dossier contenant un %2.</translation>
    </message>
    <message>
        <source>The package %1 is given twice.</source>
        <translation>Le paquet %1 est indiqué deux fois.</translation>
    </message>
    <message>
        <source>on</source>
        <translation>activé</translation>
    </message>
    <message>
        <source>off</source>
        <translation>désactivé</translation>
    </message>
    <message>
        <source>The sample world brings its own system and module.</source>
        <translation>Le monde d’exemple apporte son propre système et son propre module.</translation>
    </message>
    <message>
        <source>%1 cannot be turned both on and off.</source>
        <translation>%1 ne peut pas être à la fois activé et désactivé.</translation>
    </message>
    <message>
        <source>This world has no package &quot;%1&quot;.</source>
        <translation>Ce monde n’a pas de paquet «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>%1 cannot be turned off: %2</source>
        <translation>Impossible de désactiver %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>Il n’y a rien à annuler.</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Annulé&#xa0;: %1</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>Il n’y a rien à rétablir.</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Rétabli&#xa0;: %1</translation>
    </message>
    <message>
        <source>The file cannot be read: %1</source>
        <translation>Impossible de lire le fichier&#xa0;: %1</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB.</source>
        <translation>Le fichier dépasse %1 Mo.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1</source>
        <translation>Impossible d’écrire le fichier&#xa0;: %1</translation>
    </message>
    <message>
        <source>The text is damaged %1.</source>
        <translation>Le texte n’est pas en %1 valide.</translation>
    </message>
    <message>
        <source>The text is not UTF-8 or UTF-16. Save it as UTF-8.</source>
        <translation>Le texte n’est ni en UTF-8 ni en UTF-16. Enregistrez-le en UTF-8.</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1</source>
        <translation>Ce n’est pas du JSON valide&#xa0;: %1</translation>
    </message>
    <message>
        <source>The data is nested deeper than %1 levels.</source>
        <translation>Les données sont imbriquées sur plus de %1 niveaux.</translation>
    </message>
    <message>
        <source>it is empty.</source>
        <translation>il est vide.</translation>
    </message>
    <message>
        <source>it ends too early.</source>
        <translation>il se termine trop tôt.</translation>
    </message>
    <message>
        <source>no comma may stand before the closing %1.</source>
        <translation>aucune virgule ne doit précéder le %1 fermant.</translation>
    </message>
    <message>
        <source>comments are not allowed.</source>
        <translation>les commentaires ne sont pas autorisés.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>rien</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>Annulé. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>ligne %1</translation>
    </message>
    <message>
        <source>Unsafe HTML was removed: %1.</source>
        <translation>Du HTML dangereux a été retiré&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This leads outside the folder of the export.</source>
        <translation>Ce chemin sort du dossier d’exportation.</translation>
    </message>
    <message>
        <source>No document of the world belongs to this file. It was left as it is.</source>
        <translation>Aucun document du monde ne correspond à ce fichier. Il a été laissé tel quel.</translation>
    </message>
    <message>
        <source>This is the world&apos;s own file.</source>
        <translation>C’est le fichier du monde lui-même.</translation>
    </message>
    <message>
        <source>There is no pack %1.</source>
        <translation>Le compendium %1 n’existe pas.</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n fichier</numerusform>
            <numerusform>%n fichiers</numerusform>
        </translation>
    </message>
    <message>
        <source>This world&apos;s system is %1, so %2 was added but not turned on.</source>
        <translation>Le système de ce monde est %1&#xa0;: %2 a donc été ajouté sans être activé.</translation>
    </message>
    <message>
        <source>%1 is not allowed as a pack&apos;s name.</source>
        <translation>%1 n’est pas un nom de compendium autorisé.</translation>
    </message>
    <message>
        <source>The pack %1 has the type %2, which is no kind of document.</source>
        <translation>Le compendium %1 a le type %2, qui n’est pas une sorte de document.</translation>
    </message>
    <message>
        <source>%1 is not the key of a top-level document.</source>
        <translation>%1 n’est pas la clé d’un document de premier niveau.</translation>
    </message>
    <message>
        <source>This is not a Foundry document: it has no _key, and its fields fit no kind of document.</source>
        <translation>Ce n’est pas un document Foundry&#xa0;: il n’a pas de _key et ses champs ne correspondent à aucune sorte de document.</translation>
    </message>
    <message>
        <source>Expected an id of letters and digits, but found %1.</source>
        <translation>Attendu&#xa0;: un ID de lettres et de chiffres. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It had no id, and was given %1.</source>
        <translation>Il n’avait pas d’ID et a reçu %1.</translation>
    </message>
    <message>
        <source>The file holds no document.</source>
        <translation>Le fichier ne contient aucun document.</translation>
    </message>
    <message>
        <source>Expected a document, but found %1.</source>
        <translation>Attendu&#xa0;: un document. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The folder cannot be written: %1</source>
        <translation>Impossible d’écrire dans le dossier&#xa0;: %1</translation>
    </message>
    <message>
        <source>The folder cannot be created.</source>
        <translation>Impossible de créer le dossier.</translation>
    </message>
    <message>
        <source>The file holds no data.</source>
        <translation>Le fichier ne contient aucune donnée.</translation>
    </message>
    <message>
        <source>A second YAML document begins here, but a file can hold only one.</source>
        <translation>Un second document YAML commence ici, mais un fichier ne peut en contenir qu’un.</translation>
    </message>
    <message>
        <source>This is not valid YAML: %1, in what begins on line %2.</source>
        <translation>Ce n’est pas du YAML valide&#xa0;: %1, dans ce qui commence à la ligne %2.</translation>
    </message>
    <message>
        <source>This is not valid YAML: %1.</source>
        <translation>Ce n’est pas du YAML valide&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The tag %1 is unknown or does not suit its value.</source>
        <translation>La balise %1 est inconnue ou ne convient pas à sa valeur.</translation>
    </message>
    <message>
        <source>Documents cannot hold an infinite number or “not a number” (.inf, .nan).</source>
        <translation>Un document ne peut contenir ni l’infini ni «&#xa0;pas un nombre&#xa0;» (.inf, .nan).</translation>
    </message>
    <message>
        <source>The key “%1” appears twice.</source>
        <translation>La clé «&#xa0;%1&#xa0;» apparaît deux fois.</translation>
    </message>
    <message>
        <source>Only a mapping or a list of mappings can be merged with &lt;&lt;.</source>
        <translation>Seuls un dictionnaire ou une liste de dictionnaires peuvent être fusionnés avec &lt;&lt;.</translation>
    </message>
    <message>
        <source>A key must be text, not a list or a mapping.</source>
        <translation>Une clé doit être du texte, pas une liste ni un dictionnaire.</translation>
    </message>
    <message>
        <source>A key holds half of a Unicode surrogate pair.</source>
        <translation>Une clé contient la moitié d’une paire de substitution Unicode.</translation>
    </message>
    <message>
        <source>The alias *%1 has no anchor before it.</source>
        <translation>L’alias *%1 n’est précédé d’aucune ancre.</translation>
    </message>
    <message>
        <source>The alias *%1 stands inside the value that it names.</source>
        <translation>L’alias *%1 se trouve dans la valeur qu’il désigne.</translation>
    </message>
    <message>
        <source>The aliases in this file expand to more than %L1 values.</source>
        <translation>Les alias de ce fichier produisent plus de %L1 valeurs.</translation>
    </message>
    <message>
        <source>The HTML has too many elements to be read.</source>
        <translation>Le HTML contient trop d’éléments pour être lu.</translation>
    </message>
    <message numerus="yes">
        <source>The HTML is nested deeper than %n level(s).</source>
        <translation>
            <numerusform>Le HTML est imbriqué sur plus de %n niveau.</numerusform>
            <numerusform>Le HTML est imbriqué sur plus de %n niveaux.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>An HTML tag has more than %n attribute(s).</source>
        <translation>
            <numerusform>Une balise HTML a plus de %n attribut.</numerusform>
            <numerusform>Une balise HTML a plus de %n attributs.</numerusform>
        </translation>
    </message>
    <message>
        <source>The HTML is larger than %1 MB.</source>
        <translation>Le HTML dépasse %1 Mo.</translation>
    </message>
    <message>
        <source>the unfinished markup “%1”</source>
        <translation>le balisage inachevé «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the markup inside &lt;%1&gt;</source>
        <translation>le balisage dans &lt;%1&gt;</translation>
    </message>
    <message>
        <source>the comment “%1”</source>
        <translation>le commentaire «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the element &lt;%1&gt;</source>
        <translation>l’élément &lt;%1&gt;</translation>
    </message>
    <message>
        <source>the attributes of the end tag &lt;/%1&gt;</source>
        <translation>les attributs de la balise fermante &lt;/%1&gt;</translation>
    </message>
    <message>
        <source>the &lt;iframe&gt; that shows “%1”</source>
        <translation>l’&lt;iframe&gt; qui affiche «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the repeated attribute %1 of &lt;%2&gt;</source>
        <translation>l’attribut répété %1 de &lt;%2&gt;</translation>
    </message>
    <message>
        <source>the attribute %1 of &lt;%2&gt;</source>
        <translation>l’attribut %1 de &lt;%2&gt;</translation>
    </message>
    <message>
        <source>the address “%1” of &lt;%2&gt;</source>
        <translation>l’adresse «&#xa0;%1&#xa0;» de &lt;%2&gt;</translation>
    </message>
    <message>
        <source>the style “%1” of &lt;%2&gt;</source>
        <translation>le style «&#xa0;%1&#xa0;» de &lt;%2&gt;</translation>
    </message>
    <message>
        <source>The HTML can be read in more than one way, so it cannot be made safe.</source>
        <translation>Le HTML peut se lire de plusieurs façons et ne peut donc pas être rendu sûr.</translation>
    </message>
    <message>
        <source>null characters</source>
        <translation>des caractères nuls</translation>
    </message>
    <message>
        <source>The model %1 contains itself.</source>
        <translation>Le modèle %1 se contient lui-même.</translation>
    </message>
    <message>
        <source>There is no model named %1.</source>
        <translation>Aucun modèle ne s’appelle %1.</translation>
    </message>
    <message>
        <source>The name must be a kind of document and a subtype, as in Actor.character.json.</source>
        <translation>Le nom doit se composer d’une sorte de document et d’un sous-type, comme Actor.character.json.</translation>
    </message>
    <message>
        <source>Expected an object of subtypes, but found %1.</source>
        <translation>Attendu&#xa0;: un objet de sous-types. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Expected a list of paths, but found %1.</source>
        <translation>Attendu&#xa0;: une liste de chemins. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The path leads outside the package.</source>
        <translation>Le chemin sort du paquet.</translation>
    </message>
    <message>
        <source>This is not a package: it has no system.json, module.json or world.json.</source>
        <translation>Ce n’est pas un paquet&#xa0;: il n’a ni system.json, ni module.json, ni world.json.</translation>
    </message>
    <message>
        <source>Expected an id of letters, digits, - and _, but found %1.</source>
        <translation>Attendu&#xa0;: un ID de lettres, de chiffres, de - et de _. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Expected %1, but found %2.</source>
        <translation>Attendu&#xa0;: %1. Trouvé&#xa0;: %2.</translation>
    </message>
    <message>
        <source>a list of paths</source>
        <translation>une liste de chemins</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>un objet</translation>
    </message>
    <message>
        <source>a list of tabs</source>
        <translation>une liste d’onglets</translation>
    </message>
    <message>
        <source>text</source>
        <translation>du texte</translation>
    </message>
    <message>
        <source>an object of value and label</source>
        <translation>un objet de valeurs et de libellés</translation>
    </message>
    <message>
        <source>The stored document is damaged: %1</source>
        <translation>Le document enregistré est endommagé&#xa0;: %1</translation>
    </message>
    <message>
        <source>This is a folder, not a Sheetsmith world.</source>
        <translation>C’est un dossier, pas un monde Sheetsmith.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ce fichier n’existe pas.</translation>
    </message>
    <message>
        <source>This file is not a Sheetsmith world.</source>
        <translation>Ce fichier n’est pas un monde Sheetsmith.</translation>
    </message>
    <message>
        <source>This world was saved by a newer Sheetsmith: its format is %1, and this program reads up to %2.</source>
        <translation>Ce monde a été enregistré par un Sheetsmith plus récent&#xa0;: son format est %1, et ce programme lit jusqu’au format %2.</translation>
    </message>
    <message>
        <source>The world&apos;s history is damaged.</source>
        <translation>L’historique du monde est endommagé.</translation>
    </message>
    <message>
        <source>A file of this name exists already.</source>
        <translation>Un fichier porte déjà ce nom.</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Modifier %1</translation>
    </message>
    <message>
        <source>Change %1 of %2</source>
        <translation>Modifier %1 de %2</translation>
    </message>
    <message>
        <source>There is no folder %1 in this place.</source>
        <translation>Il n’y a pas de dossier %1 à cet endroit.</translation>
    </message>
    <message>
        <source>The folder %1 is for %2.</source>
        <translation>Le dossier %1 est réservé aux %2.</translation>
    </message>
    <message>
        <source>A folder cannot go inside itself.</source>
        <translation>Un dossier ne peut pas être placé dans lui-même.</translation>
    </message>
    <message>
        <source>Folders go at most %1 levels deep.</source>
        <translation>Les dossiers s’imbriquent sur %1 niveaux au plus.</translation>
    </message>
    <message numerus="yes">
        <source>%n document(s)</source>
        <translation>
            <numerusform>%n document</numerusform>
            <numerusform>%n documents</numerusform>
        </translation>
    </message>
    <message>
        <source>A folder needs the kind of document that it holds, such as Actor or Item.</source>
        <translation>Un dossier exige la sorte de documents qu’il contient, par exemple Actor ou Item.</translation>
    </message>
    <message>
        <source>There is no kind of document named %1.</source>
        <translation>Aucune sorte de document ne s’appelle %1.</translation>
    </message>
    <message>
        <source>%1 cannot hold %2.</source>
        <translation>%1 n’accepte pas cette sorte de documents&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 exist only inside another document.</source>
        <translation>Les %1 n’existent qu’à l’intérieur d’un autre document.</translation>
    </message>
    <message>
        <source>%1 (Copy)</source>
        <translation>%1 (copie)</translation>
    </message>
    <message>
        <source>What was moved has a new UUID, so links to the old one no longer lead to it.</source>
        <translation>Ce qui a été déplacé a un nouvel UUID&#xa0;: les liens vers l’ancien n’y mènent plus.</translation>
    </message>
    <message>
        <source>Create %1</source>
        <translation>Créer&#xa0;: %1</translation>
    </message>
    <message>
        <source>A document with this id exists already.</source>
        <translation>Un document avec cet ID existe déjà.</translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation>Dupliquer %1</translation>
    </message>
    <message>
        <source>Copy %1</source>
        <translation>Copier %1</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Déplacer %1</translation>
    </message>
    <message>
        <source>The entry cannot be moved there.</source>
        <translation>Impossible de déplacer l’entrée à cet endroit.</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>Supprimer %1</translation>
    </message>
    <message>
        <source>The system has no type %1.</source>
        <translation>Le système n’a pas de type %1.</translation>
    </message>
    <message>
        <source>Another document in the same list has this id.</source>
        <translation>Un autre document de la même liste a cet ID.</translation>
    </message>
    <message>
        <source>Checking documents</source>
        <translation>Vérification des documents</translation>
    </message>
    <message>
        <source>There is no such document.</source>
        <translation>Ce document n’existe pas.</translation>
    </message>
    <message>
        <source>This is not a list.</source>
        <translation>Ce n’est pas une liste.</translation>
    </message>
    <message>
        <source>The world has another kind of package with the id %1.</source>
        <translation>Le monde a un paquet d’une autre sorte avec l’ID %1.</translation>
    </message>
    <message>
        <source>Asset Folders</source>
        <translation>Dossiers d’images</translation>
    </message>
    <message>
        <source>Choose File</source>
        <translation>Choisir un fichier</translation>
    </message>
    <message>
        <source>This file is in none of the world&apos;s asset folders. Add “%1” to them?</source>
        <translation>Ce fichier n’est dans aucun dossier d’images du monde. Y ajouter «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>Images (%1)</source>
        <translation>Images (%1)</translation>
    </message>
    <message>
        <source>Choose Image</source>
        <translation>Choisir une image</translation>
    </message>
    <message>
        <source>Images of this world</source>
        <translation>Images de ce monde</translation>
    </message>
    <message>
        <source>From File…</source>
        <translation>Depuis un fichier…</translation>
    </message>
    <message>
        <source>The field has changed in the meantime.</source>
        <translation>Le champ a changé entre-temps.</translation>
    </message>
    <message>
        <source>The value as JSON:</source>
        <translation>La valeur en JSON&#xa0;:</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message numerus="yes">
        <source>%n entries</source>
        <translation>
            <numerusform>%n entrée</numerusform>
            <numerusform>%n entrées</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ReferenceEditor</name>
    <message>
        <source>Choose Document</source>
        <translation>Choisir un document</translation>
    </message>
    <message>
        <source>Type the Reference…</source>
        <translation>Saisir la référence…</translation>
    </message>
    <message>
        <source>The document&apos;s id:</source>
        <translation>ID du document&#xa0;:</translation>
    </message>
    <message>
        <source>The document&apos;s UUID:</source>
        <translation>UUID du document&#xa0;:</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>Ouvrir %1</translation>
    </message>
    <message>
        <source>%1 is not in this world.</source>
        <translation>%1 n’est pas dans ce monde.</translation>
    </message>
</context>
<context>
    <name>RenameDialog</name>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nom&#xa0;:</translation>
    </message>
</context>
<context>
    <name>ReportDialog</name>
    <message>
        <source>Report</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>Failed: %L1</source>
        <translation>Échecs&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Notices: %L1</source>
        <translation>Remarques&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Copy &amp;All</source>
        <translation>&amp;Tout copier</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, ligne %2</translation>
    </message>
    <message>
        <source>The first %L1 are shown. Copy All has the rest.</source>
        <translation>Seules les %L1 premières lignes sont affichées. «&#xa0;Tout copier&#xa0;» inclut le reste.</translation>
    </message>
</context>
<context>
    <name>SetEditor</name>
    <message>
        <source>Add…</source>
        <translation>Ajouter…</translation>
    </message>
    <message>
        <source>%1 (not offered)</source>
        <translation>%1 (hors liste)</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Retirer %1</translation>
    </message>
    <message>
        <source>Move Earlier</source>
        <translation>Avancer</translation>
    </message>
    <message>
        <source>Move Later</source>
        <translation>Reculer</translation>
    </message>
</context>
<context>
    <name>ShelfBuilder</name>
    <message>
        <source>All Documents</source>
        <translation>Tous les documents</translation>
    </message>
    <message>
        <source>World</source>
        <translation>Monde</translation>
    </message>
    <message>
        <source>Packs</source>
        <translation>Compendiums</translation>
    </message>
</context>
<context>
    <name>StringEditor</name>
    <message>
        <source>Edit as Text…</source>
        <translation>Modifier comme texte…</translation>
    </message>
    <message>
        <source>The text may have several lines:</source>
        <translation>Le texte peut compter plusieurs lignes&#xa0;:</translation>
    </message>
</context>
<context>
    <name>TabPlan</name>
    <message>
        <source>Record</source>
        <translation>Métadonnées</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Aperçu</translation>
    </message>
</context>
<context>
    <name>WorldPaths</name>
    <message>
        <source>Sheetsmith worlds (*.sheetsmith);;All files (*)</source>
        <translation>Mondes Sheetsmith (*.sheetsmith);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Open World</source>
        <translation>Ouvrir un monde</translation>
    </message>
    <message>
        <source>New World</source>
        <translation>Nouveau monde</translation>
    </message>
</context>
<context>
    <name>sheetsmith::World</name>
    <message>
        <source>A world has only one system.</source>
        <translation>Un monde n’a qu’un seul système.</translation>
    </message>
    <message>
        <source>There is no such document in this world.</source>
        <translation>Ce document n’existe pas dans ce monde.</translation>
    </message>
    <message>
        <source>%1 is not a UUID.</source>
        <translation>%1 n’est pas un UUID.</translation>
    </message>
    <message>
        <source>This world has the system %1, and a world has only one.</source>
        <translation>Ce monde a le système %1, et un monde n’en a qu’un seul.</translation>
    </message>
    <message>
        <source>This world has no package %1.</source>
        <translation>Ce monde n’a pas de paquet %1.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::BottomPanels</name>
    <message>
        <source>Panels</source>
        <translation>Panneaux</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>Hide the Panel</source>
        <translation>Masquer le panneau</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::Browser</name>
    <message>
        <source>Search everything</source>
        <translation>Rechercher partout</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>World and packs</source>
        <translation>Monde et compendiums</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documents</translation>
    </message>
    <message>
        <source>Found: %L1</source>
        <translation>Résultats&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Best %L1 hits</source>
        <translation>%L1 meilleurs résultats</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::CardPage</name>
    <message>
        <source>There are no fields here yet. The menu beside the name adds one.</source>
        <translation>Il n’y a pas encore de champs ici. Le menu à côté du nom permet d’en ajouter.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DocumentCommands</name>
    <message>
        <source>&amp;Open</source>
        <translation>Ouvr&amp;ir</translation>
    </message>
    <message>
        <source>Delete Folder</source>
        <translation>Supprimer le dossier</translation>
    </message>
    <message>
        <source>What shall become of the folder’s contents?</source>
        <translation>Que faire du contenu du dossier&#xa0;?</translation>
    </message>
    <message>
        <source>&amp;Keep Them</source>
        <translation>Le &amp;conserver</translation>
    </message>
    <message>
        <source>&amp;Delete Them Too</source>
        <translation>Le &amp;supprimer aussi</translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <translation>Copié&#xa0;: %1</translation>
    </message>
    <message>
        <source>Changing the documents</source>
        <translation>Modification des documents</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Done: %1. %2 undoes it.</source>
        <translation>Fait&#xa0;: %1. %2 pour annuler.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DocumentList</name>
    <message>
        <source>Nothing here yet.
Create a document, or drop files to import them.</source>
        <translation>Rien ici pour l’instant.
Créez un document, ou déposez des fichiers pour les importer.</translation>
    </message>
    <message>
        <source>No name or text holds “%1”.</source>
        <translation>Aucun nom ni texte ne contient «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DocumentListModel</name>
    <message>
        <source>%1 in %2</source>
        <translation>%1 dans %2</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DocumentPicker</name>
    <message>
        <source>Choose a Document</source>
        <translation>Choisir un document</translation>
    </message>
    <message>
        <source>Choose: %1</source>
        <translation>Choisir&#xa0;: %1</translation>
    </message>
    <message>
        <source>Search names and text</source>
        <translation>Rechercher dans les noms et le texte</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documents</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Emplacement</translation>
    </message>
    <message numerus="yes">
        <source>Type to find the other %n documents.</source>
        <translation>
            <numerusform>Saisissez du texte pour trouver %n autre document.</numerusform>
            <numerusform>Saisissez du texte pour trouver les %n autres documents.</numerusform>
        </translation>
    </message>
    <message>
        <source>Type to search.</source>
        <translation>Saisissez du texte pour rechercher.</translation>
    </message>
    <message>
        <source>No document matches.</source>
        <translation>Aucun document ne correspond.</translation>
    </message>
    <message>
        <source>World</source>
        <translation>Monde</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::Editor</name>
    <message>
        <source>The field has changed in the meantime.</source>
        <translation>Le champ a changé entre-temps.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>null</source>
        <translation>null</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>non défini</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::EmbeddedList</name>
    <message>
        <source>Nothing here yet. Create one, or drop one in.</source>
        <translation>Rien ici pour l’instant. Créez un élément ou déposez-en un.</translation>
    </message>
    <message>
        <source>Text of the selected document</source>
        <translation>Texte du document sélectionné</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Jet</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>Nouveau…</translation>
    </message>
    <message>
        <source>Add a Copy…</source>
        <translation>Ajouter une copie…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dupliquer</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Monter</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Descendre</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::EntryGrid</name>
    <message>
        <source>Commands for %1</source>
        <translation>Commandes pour %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FieldView</name>
    <message>
        <source>Commands for %1</source>
        <translation>Commandes pour %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::HistoryPanel</name>
    <message>
        <source>Undone</source>
        <translation>Annulé</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modification</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documents</translation>
    </message>
    <message>
        <source>Each change is saved at once and listed here.</source>
        <translation>Chaque modification est aussitôt enregistrée et listée ici.</translation>
    </message>
    <message>
        <source>Redo up to Here</source>
        <translation>Rétablir jusqu’ici</translation>
    </message>
    <message>
        <source>Undo Back to Here</source>
        <translation>Annuler jusqu’ici</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::LibraryModel</name>
    <message>
        <source>Documents: %L1</source>
        <translation>Documents&#xa0;: %L1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::MainWindow</name>
    <message>
        <source>My World</source>
        <translation>Mon monde</translation>
    </message>
    <message>
        <source>The world could not be opened.</source>
        <translation>Impossible d’ouvrir le monde.</translation>
    </message>
    <message>
        <source>The world could not be created.</source>
        <translation>Impossible de créer le monde.</translation>
    </message>
    <message>
        <source>Creating the sample world</source>
        <translation>Création du monde d’exemple</translation>
    </message>
    <message>
        <source>The sample is yours to change. It is saved as %1</source>
        <translation>Modifiez l’exemple à votre guise. Il est enregistré sous %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ProblemsModel</name>
    <message>
        <source>Error</source>
        <translation>Erreur</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>Pack</source>
        <translation>Compendium</translation>
    </message>
    <message>
        <source>Parent</source>
        <translation>Parent</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problème</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ProblemsPanel</name>
    <message>
        <source>Checking…</source>
        <translation>Vérification…</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Non vérifié</translation>
    </message>
    <message>
        <source>Errors: %L1</source>
        <translation>Erreurs&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Notes: %L1</source>
        <translation>Remarques&#xa0;: %L1</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Aucun problème</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrer</translation>
    </message>
    <message>
        <source>Filter the problems</source>
        <translation>Filtrer les problèmes</translation>
    </message>
    <message>
        <source>Show notes</source>
        <translation>Afficher les remarques</translation>
    </message>
    <message>
        <source>A note is something that Foundry mends or drops by itself.</source>
        <translation>Une remarque signale ce que Foundry corrige ou écarte de lui-même.</translation>
    </message>
    <message>
        <source>No problem matches the filter.</source>
        <translation>Aucun problème ne correspond au filtre.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ProseView</name>
    <message>
        <source>Secret:</source>
        <translation>Secret&#xa0;:</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::RichDocument</name>
    <message>
        <source>Text of more than %L1 characters can be edited only as source.</source>
        <translation>Un texte de plus de %L1 caractères ne se modifie que dans sa source.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::Sheet</name>
    <message>
        <source>Further problems: %1</source>
        <translation>Autres problèmes&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::SheetBody</name>
    <message>
        <source>Parts of the sheet</source>
        <translation>Parties de la fiche</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>No field matches “%1”.</source>
        <translation>Aucun champ ne correspond à «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Type more to narrow it down. Not shown: %1</source>
        <translation>Continuez à saisir pour affiner. Non affichés&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::SheetHeader</name>
    <message>
        <source>Choose Image</source>
        <translation>Choisir une image</translation>
    </message>
    <message>
        <source>Commands for This Document</source>
        <translation>Commandes pour ce document</translation>
    </message>
    <message>
        <source>Find a field</source>
        <translation>Rechercher un champ</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>Ouvrir %1</translation>
    </message>
    <message>
        <source>Copy UUID</source>
        <translation>Copier l’UUID</translation>
    </message>
    <message>
        <source>Add Field…</source>
        <translation>Ajouter un champ…</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::SheetTabs</name>
    <message>
        <source>Open sheets</source>
        <translation>Fiches ouvertes</translation>
    </message>
    <message>
        <source>Choose a document to see its sheet.
Each change is saved at once, and can be undone.</source>
        <translation>Choisissez un document pour voir sa fiche.
Chaque modification est aussitôt enregistrée et peut être annulée.</translation>
    </message>
    <message>
        <source>%1 is not in this world.</source>
        <translation>%1 n’est pas dans ce monde.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TypingEditor</name>
    <message>
        <source>Cut</source>
        <translation>Couper</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::UndoCommands</name>
    <message>
        <source>Undoing</source>
        <translation>Annulation en cours</translation>
    </message>
    <message>
        <source>Redoing</source>
        <translation>Rétablissement en cours</translation>
    </message>
    <message>
        <source>That could not be undone.</source>
        <translation>Impossible d’annuler cette modification.</translation>
    </message>
    <message>
        <source>That could not be redone.</source>
        <translation>Impossible de rétablir cette modification.</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Annulé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Rétabli&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Annuler&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rétablir&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::WelcomePage</name>
    <message>
        <source>Look around Lantern, a small fantasy game.</source>
        <translation>Explorez Lantern, un petit jeu de fantasy.</translation>
    </message>
    <message>
        <source>Make a world from a Foundry system, module or exported files.</source>
        <translation>Créez un monde à partir d’un système Foundry, d’un module ou de fichiers exportés.</translation>
    </message>
    <message>
        <source>Go on with a world file that you have.</source>
        <translation>Reprenez un fichier de monde existant.</translation>
    </message>
    <message>
        <source>Start with an empty world.</source>
        <translation>Commencez avec un monde vide.</translation>
    </message>
    <message>
        <source>Edit the actors, items and spells of your tabletop game.</source>
        <translation>Modifiez les acteurs, les objets et les sorts de votre jeu de rôle.</translation>
    </message>
    <message>
        <source>Recent worlds</source>
        <translation>Mondes récents</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::Workspace</name>
    <message>
        <source>That document is not in the world now.</source>
        <translation>Ce document n’est plus dans le monde.</translation>
    </message>
</context>
</TS>
