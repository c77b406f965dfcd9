<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Access</name>
    <message>
        <source>Only a game master may do this, and nobody is logged in.</source>
        <translation>Seul un MJ peut faire cela, et personne n’est connecté.</translation>
    </message>
    <message>
        <source>Only a game master may do this.</source>
        <translation>Seul un MJ peut faire cela.</translation>
    </message>
    <message>
        <source>Only its owner or a game master may change it.</source>
        <translation>Seul son propriétaire ou un MJ peut le modifier.</translation>
    </message>
    <message>
        <source>It has fields that you may not change, so you may not delete it.</source>
        <translation>Il a des champs que vous n’avez pas le droit de modifier&#xa0;: vous ne pouvez donc pas le supprimer.</translation>
    </message>
    <message>
        <source>You may not change this field, so that part of the change was left out.</source>
        <translation>Vous n’avez pas le droit de modifier ce champ&#xa0;: cette partie de la modification a été omise.</translation>
    </message>
    <message>
        <source>This text has secrets that you cannot see, so it was left as it is.</source>
        <translation>Ce texte contient des secrets que vous ne pouvez pas voir&#xa0;: il est resté tel quel.</translation>
    </message>
    <message>
        <source>This list has entries that you cannot see, so it was left as it is.</source>
        <translation>Cette liste a des entrées que vous ne pouvez pas voir&#xa0;: elle est restée telle quelle.</translation>
    </message>
    <message>
        <source>This holds something that you may not change, so it was kept.</source>
        <translation>Ceci contient un élément que vous n’avez pas le droit de modifier, et a donc été conservé.</translation>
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
        <translation>Créer u&amp;n dossier…</translation>
    </message>
    <message>
        <source>&amp;Rename…</source>
        <translation>Reno&amp;mmer…</translation>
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
    <message>
        <source>Export as a &amp;Module…</source>
        <translation>Exporter comme &amp;module…</translation>
    </message>
    <message>
        <source>Export to &amp;Foundry…</source>
        <translation>Exporter vers Foundr&amp;y…</translation>
    </message>
    <message>
        <source>Export &amp;JSON Schemas…</source>
        <translation>Exporter les schémas &amp;JSON…</translation>
    </message>
    <message>
        <source>&amp;Write Back to Foundry…</source>
        <translation>Réécrire d&amp;ans Foundry…</translation>
    </message>
    <message>
        <source>Schema &amp;Designer…</source>
        <translation>&amp;Concepteur de schémas…</translation>
    </message>
    <message>
        <source>New S&amp;ystem…</source>
        <translation>Nouveau &amp;système…</translation>
    </message>
    <message>
        <source>&amp;Types and Translations…</source>
        <translation>&amp;Types et traductions…</translation>
    </message>
    <message>
        <source>Mi&amp;grations…</source>
        <translation>Mi&amp;grations…</translation>
    </message>
    <message>
        <source>Change T&amp;ype…</source>
        <translation>Changer de &amp;type…</translation>
    </message>
    <message>
        <source>Refresh from &amp;Source…</source>
        <translation>&amp;Actualiser depuis la source…</translation>
    </message>
    <message>
        <source>Refresh &amp;All Copies in the World…</source>
        <translation>Actualiser toutes les copies du &amp;monde…</translation>
    </message>
    <message>
        <source>Open a Sap&amp;ling Project…</source>
        <translation>Ouvrir un projet Sap&amp;ling…</translation>
    </message>
    <message>
        <source>Create Co&amp;llection…</source>
        <translation>Créer une co&amp;llection…</translation>
    </message>
    <message>
        <source>&amp;Manage Users…</source>
        <translation>&amp;Gérer les utilisateurs…</translation>
    </message>
    <message>
        <source>O&amp;wnership…</source>
        <translation>Dro&amp;its d’accès…</translation>
    </message>
    <message>
        <source>&amp;View As</source>
        <translation>&amp;Voir en tant que</translation>
    </message>
    <message>
        <source>&amp;Back to Your Own View</source>
        <translation>&amp;Revenir à votre propre vue</translation>
    </message>
    <message>
        <source>&amp;Export a Player-Safe Copy…</source>
        <translation>&amp;Exporter une copie pour les joueurs…</translation>
    </message>
    <message>
        <source>Change Your &amp;Password…</source>
        <translation>Changer votre &amp;mot de passe…</translation>
    </message>
    <message>
        <source>&amp;Switch User…</source>
        <translation>&amp;Changer d’utilisateur…</translation>
    </message>
    <message>
        <source>Log &amp;Out</source>
        <translation>Se &amp;déconnecter</translation>
    </message>
    <message>
        <source>Import a Spreads&amp;heet…</source>
        <translation>Importer &amp;une feuille de calcul…</translation>
    </message>
    <message>
        <source>Find and Re&amp;place…</source>
        <translation>Rechercher &amp;et remplacer…</translation>
    </message>
    <message>
        <source>Edit To&amp;gether</source>
        <translation>Modi&amp;fier ensemble</translation>
    </message>
    <message>
        <source>&amp;Quick Open…</source>
        <translation>O&amp;uverture rapide…</translation>
    </message>
    <message>
        <source>Ta&amp;ble</source>
        <translation>Ta&amp;bleau</translation>
    </message>
    <message>
        <source>&amp;Sheet Beside the Table</source>
        <translation>&amp;Fiche à côté du tableau</translation>
    </message>
    <message>
        <source>Re&amp;visions…</source>
        <translation>&amp;Révisions…</translation>
    </message>
    <message>
        <source>&amp;Trash…</source>
        <translation>C&amp;orbeille…</translation>
    </message>
    <message>
        <source>Prune the &amp;History…</source>
        <translation>Purger l’&amp;historique…</translation>
    </message>
    <message>
        <source>&amp;Backups…</source>
        <translation>Sau&amp;vegardes…</translation>
    </message>
</context>
<context>
    <name>ActorEffects</name>
    <message>
        <source>The change is skipped: %1</source>
        <translation>La modification est ignorée&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>ApplyDraftDialog</name>
    <message>
        <source>Apply the Draft</source>
        <translation>Appliquer le brouillon</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>No stored value has to move, so this needs no migration.</source>
        <translation>Aucune valeur enregistrée n’est à déplacer&#xa0;: aucune migration n’est nécessaire.</translation>
    </message>
    <message>
        <source>&amp;Steps:</source>
        <translation>Éta&amp;pes&#xa0;:</translation>
    </message>
    <message>
        <source>No document turns invalid.</source>
        <translation>Aucun document ne devient invalide.</translation>
    </message>
    <message>
        <source>&amp;Description:</source>
        <translation>&amp;Description&#xa0;:</translation>
    </message>
    <message>
        <source>The package is kept in the world only.</source>
        <translation>Le paquet n’est conservé que dans le monde.</translation>
    </message>
    <message>
        <source>The package is written to %1</source>
        <translation>Le paquet est écrit dans %1</translation>
    </message>
    <message>
        <source>Trying the draft on the documents</source>
        <translation>Essai du brouillon sur les documents</translation>
    </message>
    <message>
        <source>The draft cannot be applied.</source>
        <translation>Impossible d’appliquer le brouillon.</translation>
    </message>
    <message>
        <source>Applying the draft</source>
        <translation>Application du brouillon</translation>
    </message>
    <message>
        <source>The draft was not applied, and nothing has changed.</source>
        <translation>Le brouillon n’a pas été appliqué, et rien n’a changé.</translation>
    </message>
    <message>
        <source>Applied. Documents changed: %1</source>
        <translation>Appliqué. Documents modifiés&#xa0;: %1</translation>
    </message>
    <message>
        <source>Applied. Make documents in the main window; its File menu also exports the package to Foundry.</source>
        <translation>Appliqué. Créez des documents dans la fenêtre principale&#xa0;; son menu Fichier exporte aussi le paquet vers Foundry.</translation>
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
        <translation>&amp;Dans chaque document&#xa0;:</translation>
    </message>
    <message>
        <source>Enter or choose an entry.</source>
        <translation>Saisissez ou choisissez une entrée.</translation>
    </message>
    <message>
        <source>Write the number without thousands separators.</source>
        <translation>Écrivez le nombre sans séparateur de milliers.</translation>
    </message>
    <message>
        <source>Enter a number, such as 5, or a percentage, such as 10%.</source>
        <translation>Saisissez un nombre, comme 5, ou un pourcentage, comme 10%.</translation>
    </message>
    <message>
        <source>Add to the set</source>
        <translation>Ajouter à l’ensemble</translation>
    </message>
    <message>
        <source>Remove from the set</source>
        <translation>Retirer de l’ensemble</translation>
    </message>
    <message>
        <source>&amp;Entry:</source>
        <translation>&amp;Entrée&#xa0;:</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>Soustraire</translation>
    </message>
    <message>
        <source>Multiply by</source>
        <translation>Multiplier par</translation>
    </message>
    <message>
        <source>Such as 5 or 10%</source>
        <translation>Par exemple 5 ou 10%</translation>
    </message>
    <message>
        <source>To the nearest whole number</source>
        <translation>À l’entier le plus proche</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>À l’entier inférieur</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>À l’entier supérieur</translation>
    </message>
    <message>
        <source>Not at all</source>
        <translation>Ne pas arrondir</translation>
    </message>
    <message>
        <source>&amp;Amount:</source>
        <translation>&amp;Valeur&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Round:</source>
        <translation>A&amp;rrondi&#xa0;:</translation>
    </message>
</context>
<context>
    <name>CellParser</name>
    <message>
        <source>%1 is neither yes nor no.</source>
        <translation>%1 n’est ni oui ni non.</translation>
    </message>
    <message>
        <source>%1 is not the JSON that this field needs, as it holds several values.</source>
        <translation>%1 n’est pas le JSON qu’exige ce champ, qui contient plusieurs valeurs.</translation>
    </message>
    <message>
        <source>The cell is empty, but this field needs a value.</source>
        <translation>La cellule est vide, mais ce champ exige une valeur.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it names the choices %2. Write one of these instead.</source>
        <translation>%1 est ambigu&#xa0;: cela désigne les choix %2. Écrivez plutôt l’un d’eux.</translation>
    </message>
</context>
<context>
    <name>ChangeKeyEditor</name>
    <message>
        <source>Type a field’s name or path</source>
        <translation>Saisissez le nom ou le chemin d’un champ</translation>
    </message>
    <message>
        <source>No field matches this key.</source>
        <translation>Aucun champ ne correspond à cette clé.</translation>
    </message>
</context>
<context>
    <name>ChangeWords</name>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modification</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Quand</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorité</translation>
    </message>
    <message>
        <source>Before derived values</source>
        <translation>Avant les valeurs dérivées</translation>
    </message>
    <message>
        <source>After derived values</source>
        <translation>Après les valeurs dérivées</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>Soustraire</translation>
    </message>
    <message>
        <source>Multiply</source>
        <translation>Multiplier</translation>
    </message>
    <message>
        <source>Upgrade</source>
        <translation>Rehausser</translation>
    </message>
    <message>
        <source>Downgrade</source>
        <translation>Abaisser</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personnalisé</translation>
    </message>
</context>
<context>
    <name>ChangesDialog</name>
    <message>
        <source>Write</source>
        <translation>Écrire</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Modifications</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Document</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modification</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Emplacement</translation>
    </message>
    <message>
        <source>A backup is kept of everything that is replaced or removed.</source>
        <translation>Tout ce qui est remplacé ou retiré est sauvegardé.</translation>
    </message>
    <message>
        <source>What was there before is kept in:</source>
        <translation>L’état précédent est conservé dans&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Show the Backup</source>
        <translation>&amp;Afficher la sauvegarde</translation>
    </message>
    <message>
        <source>%L1 to add</source>
        <translation>%L1 à ajouter</translation>
    </message>
    <message>
        <source>%L1 to change</source>
        <translation>%L1 à modifier</translation>
    </message>
    <message>
        <source>%L1 to remove</source>
        <translation>%L1 à retirer</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>%1 (conflict)</source>
        <translation>%1 (conflit)</translation>
    </message>
    <message>
        <source>World: %1</source>
        <translation>Monde&#xa0;: %1</translation>
    </message>
    <message>
        <source>Also changed there</source>
        <translation>Modifié aussi là-bas</translation>
    </message>
    <message>
        <source>More notices: %L1</source>
        <translation>Autres messages&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Changed both here and in Foundry: %L1</source>
        <translation>Modifiés à la fois ici et dans Foundry&#xa0;: %L1</translation>
    </message>
    <message>
        <source>&amp;Keep Foundry’s versions of these, and write the rest</source>
        <translation>&amp;Conserver leurs versions de Foundry et écrire le reste</translation>
    </message>
    <message>
        <source>&amp;Overwrite them with this world’s versions</source>
        <translation>Les &amp;remplacer par les versions de ce monde</translation>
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
    <name>CollectionDialog</name>
    <message>
        <source>New Collection</source>
        <translation>Nouvelle collection</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Créer</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nom&#xa0;:</translation>
    </message>
    <message>
        <source>It starts with one empty record. The fields that you add to a record are offered in the next.</source>
        <translation>Elle commence par un enregistrement vide. Les champs que vous ajoutez à un enregistrement sont proposés dans le suivant.</translation>
    </message>
    <message>
        <source>A collection’s name is one word, such as “movies”, and none of Foundry’s kinds.</source>
        <translation>Le nom d’une collection est un seul mot, comme «&#xa0;films&#xa0;», et non une sorte de document de Foundry.</translation>
    </message>
    <message>
        <source>There is a collection of that name already.</source>
        <translation>Une collection de ce nom existe déjà.</translation>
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
    <name>CollectionImporter</name>
    <message>
        <source>A game master now has a password, so this world will ask for a login.</source>
        <translation>Un maître de jeu a désormais un mot de passe&#xa0;: ce monde demandera donc de se connecter.</translation>
    </message>
    <message>
        <source>These are records, but the file is not named after a collection. Name one as the pack.</source>
        <translation>Ce sont des enregistrements, mais le fichier ne porte pas le nom d’une collection. Indiquez-en une comme compendium.</translation>
    </message>
    <message>
        <source>%1 is no name for a collection.</source>
        <translation>%1 n’est pas un nom de collection valide.</translation>
    </message>
    <message>
        <source>There is no collection %1, and strict mode allows only those that have a model.</source>
        <translation>La collection %1 n’existe pas, et le mode strict n’autorise que celles qui ont un modèle.</translation>
    </message>
    <message>
        <source>The file holds no records.</source>
        <translation>Le fichier ne contient aucun enregistrement.</translation>
    </message>
    <message>
        <source>Expected a record, but found %1.</source>
        <translation>Un enregistrement était attendu, mais %1 a été trouvé.</translation>
    </message>
    <message>
        <source>Its id is taken by line %1 of %2.</source>
        <translation>Son identifiant est déjà pris à la ligne %1 de %2.</translation>
    </message>
    <message>
        <source>Expected an id without dots or outer spaces, but found %1.</source>
        <translation>Un identifiant sans points ni espaces aux extrémités était attendu, mais %1 a été trouvé.</translation>
    </message>
    <message>
        <source>Another program&apos;s hash cannot be used, so it was left out. Set a new password.</source>
        <translation>L’empreinte d’un autre programme est inutilisable et a été omise. Définissez un nouveau mot de passe.</translation>
    </message>
    <message>
        <source>It has no use here, so it was left out.</source>
        <translation>Il ne sert à rien ici et a été omis.</translation>
    </message>
    <message>
        <source>The model has no such field, so it was left out.</source>
        <translation>Ce champ n’existe pas dans le modèle et a donc été omis.</translation>
    </message>
    <message>
        <source>The file %1 is missing.</source>
        <translation>Le fichier %1 est manquant.</translation>
    </message>
    <message>
        <source>The file %1 has changed since it was exported.</source>
        <translation>Le fichier %1 a changé depuis son exportation.</translation>
    </message>
    <message>
        <source>This world has its own user of this name, who was kept.</source>
        <translation>Ce monde a son propre utilisateur de ce nom, qui a été conservé.</translation>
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
    <name>ColumnsDialog</name>
    <message>
        <source>Columns</source>
        <translation>Colonnes</translation>
    </message>
    <message>
        <source>Columns of the table</source>
        <translation>Colonnes du tableau</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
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
        <source>&amp;Default Columns</source>
        <translation>Colonnes par &amp;défaut</translation>
    </message>
</context>
<context>
    <name>Comparer</name>
    <message>
        <source>A NeDB pack has no folders, so they were left out.</source>
        <translation>Un compendium NeDB n’a pas de dossiers&#xa0;: ils ont été omis.</translation>
    </message>
    <message>
        <source>Not in the world, and left as they are: %1</source>
        <translation>Absents du monde, et laissés tels quels&#xa0;: %1</translation>
    </message>
    <message>
        <source>Changed only there, and left as they are: %1</source>
        <translation>Modifiés seulement là-bas, et laissés tels quels&#xa0;: %1</translation>
    </message>
    <message>
        <source>This is in the way, and is not a LevelDB database.</source>
        <translation>Cet élément occupe l’emplacement et n’est pas une base LevelDB.</translation>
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
    <message>
        <source>Metadata</source>
        <translation>Métadonnées</translation>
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
        <translation>Source (compendium)</translation>
    </message>
    <message>
        <source>Foundry Version</source>
        <translation>Version de Foundry</translation>
    </message>
    <message>
        <source>Created in Foundry</source>
        <translation>Créé dans Foundry</translation>
    </message>
    <message>
        <source>Duplicate Of</source>
        <translation>Copie de</translation>
    </message>
    <message>
        <source>Exported From</source>
        <translation>Exporté de</translation>
    </message>
    <message>
        <source>Last Modified By</source>
        <translation>Modifié en dernier par</translation>
    </message>
    <message>
        <source>Modified in Foundry</source>
        <translation>Modifié dans Foundry</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Système</translation>
    </message>
    <message>
        <source>System Version</source>
        <translation>Version du système</translation>
    </message>
    <message>
        <source>Combat</source>
        <translation>Combat</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Rounds</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>Start Round</source>
        <translation>Round de début</translation>
    </message>
    <message>
        <source>Start Time</source>
        <translation>Heure de début</translation>
    </message>
    <message>
        <source>Start Turn</source>
        <translation>Tour de début</translation>
    </message>
    <message>
        <source>Turns</source>
        <translation>Tours</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Tout le monde</translation>
    </message>
    <message>
        <source>Linked to the Actor</source>
        <translation>Lié à l’acteur</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Opacité</translation>
    </message>
    <message>
        <source>Append a Number</source>
        <translation>Ajouter un numéro</translation>
    </message>
    <message>
        <source>Bar 1</source>
        <translation>Barre 1</translation>
    </message>
    <message>
        <source>Bar 2</source>
        <translation>Barre 2</translation>
    </message>
    <message>
        <source>Detection Modes</source>
        <translation>Modes de détection</translation>
    </message>
    <message>
        <source>Show the Bars</source>
        <translation>Afficher les barres</translation>
    </message>
    <message>
        <source>Show the Name</source>
        <translation>Afficher le nom</translation>
    </message>
    <message>
        <source>Disposition</source>
        <translation>Attitude</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Lumière</translation>
    </message>
    <message>
        <source>Lock Rotation</source>
        <translation>Bloquer la rotation</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Prepend an Adjective</source>
        <translation>Préfixer d’un adjectif</translation>
    </message>
    <message>
        <source>Random Image</source>
        <translation>Image aléatoire</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Rotation</translation>
    </message>
    <message>
        <source>Sight</source>
        <translation>Vision</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>Texture</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Inherited</source>
        <translation>Hérité</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Limited</source>
        <translation>Limité</translation>
    </message>
    <message>
        <source>Observer</source>
        <translation>Observateur</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Propriétaire</translation>
    </message>
    <message>
        <source>Secret</source>
        <translation>Secret</translation>
    </message>
    <message>
        <source>Hostile</source>
        <translation>Hostile</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutre</translation>
    </message>
    <message>
        <source>Friendly</source>
        <translation>Amical</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Jamais</translation>
    </message>
    <message>
        <source>When Controlled</source>
        <translation>Si contrôlé</translation>
    </message>
    <message>
        <source>Hovered by the Owner</source>
        <translation>Au survol du propriétaire</translation>
    </message>
    <message>
        <source>Hovered by Anyone</source>
        <translation>Au survol de quiconque</translation>
    </message>
    <message>
        <source>Always for the Owner</source>
        <translation>Toujours pour le propriétaire</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Toujours</translation>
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
    <name>DateEditor</name>
    <message>
        <source>Choose Date</source>
        <translation>Choisir une date</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Aujourd’hui</translation>
    </message>
</context>
<context>
    <name>DateReader</name>
    <message>
        <source>%1 is outside the years 1 to 9999.</source>
        <translation>%1 est en dehors des années 1 à 9999.</translation>
    </message>
    <message>
        <source>%1 names a time that no day has.</source>
        <translation>%1 indique une heure qui n’existe pas.</translation>
    </message>
    <message>
        <source>%1 is not a date. Write it as 2024-03-05 or as 5 March 2024.</source>
        <translation>%1 n’est pas une date. Écrivez-la sous la forme 2024-03-05 ou 5 mars 2024.</translation>
    </message>
    <message>
        <source>%1 names a day that the calendar does not have.</source>
        <translation>%1 indique un jour absent du calendrier.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it could be %2. Write the year in full.</source>
        <translation>%1 est ambigu&#xa0;: ce pourrait être %2. Écrivez l’année en entier.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it could be %2. Write the month as a word, or the year first.</source>
        <translation>%1 est ambigu&#xa0;: ce pourrait être %2. Écrivez le mois en lettres, ou l’année en premier.</translation>
    </message>
    <message>
        <source> or </source>
        <translation> ou </translation>
    </message>
</context>
<context>
    <name>Decoration</name>
    <message>
        <source>Secret</source>
        <translation>Secret</translation>
    </message>
    <message>
        <source>Revealed</source>
        <translation>Révélé</translation>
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
    <message>
        <source>Expected true or false, but found %1.</source>
        <translation>Attendu&#xa0;: true ou false. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A Reference needs the name of the collection that it points into.</source>
        <translation>Un champ Reference exige le nom de la collection vers laquelle il pointe.</translation>
    </message>
</context>
<context>
    <name>DeleteDialog</name>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>&amp;Delete Anyway</source>
        <translation>&amp;Supprimer quand même</translation>
    </message>
    <message>
        <source>Other documents refer to %1.</source>
        <translation>D’autres documents font référence à %1.</translation>
    </message>
    <message>
        <source>Other documents refer to what you are deleting.</source>
        <translation>D’autres documents font référence à ce que vous supprimez.</translation>
    </message>
    <message>
        <source>These references will lead nowhere. Undo mends them.</source>
        <translation>Ces références ne mèneront plus nulle part. Annuler la suppression les rétablit.</translation>
    </message>
    <message>
        <source>Nothing was deleted.</source>
        <translation>Rien n’a été supprimé.</translation>
    </message>
    <message>
        <source>%1 cannot be deleted while a required field points at it.</source>
        <translation>Impossible de supprimer %1 tant qu’un champ obligatoire y renvoie.</translation>
    </message>
    <message>
        <source>These records cannot be deleted while a required field points at one of them.</source>
        <translation>Impossible de supprimer ces enregistrements tant qu’un champ obligatoire renvoie à l’un d’eux.</translation>
    </message>
    <message>
        <source>First make these point elsewhere, or delete them.</source>
        <translation>Faites d’abord renvoyer ceux-ci ailleurs, ou supprimez-les.</translation>
    </message>
</context>
<context>
    <name>DerivedValues</name>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>%1 stored, %2</source>
        <translation>%1 enregistré, %2</translation>
    </message>
    <message>
        <source>Calculated, and never stored.</source>
        <translation>Calculé, et jamais enregistré.</translation>
    </message>
    <message>
        <source>%1 base, calculated as %2</source>
        <translation>%1 de base, calculé à %2</translation>
    </message>
</context>
<context>
    <name>DesignChooser</name>
    <message>
        <source>Schema Designer</source>
        <translation>Concepteur de schémas</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Concevoir</translation>
    </message>
    <message>
        <source>Packages</source>
        <translation>Paquets</translation>
    </message>
    <message>
        <source>%1 (has a draft)</source>
        <translation>%1 (a un brouillon)</translation>
    </message>
    <message>
        <source>%1 (only a draft so far)</source>
        <translation>%1 (encore à l’état de brouillon)</translation>
    </message>
    <message>
        <source>A new system…</source>
        <translation>Un nouveau système…</translation>
    </message>
    <message>
        <source>A new module…</source>
        <translation>Un nouveau module…</translation>
    </message>
    <message>
        <source>New System</source>
        <translation>Nouveau système</translation>
    </message>
    <message>
        <source>New Module</source>
        <translation>Nouveau module</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Créer</translation>
    </message>
    <message>
        <source>This world has a package with this id already.</source>
        <translation>Ce monde a déjà un paquet avec cet ID.</translation>
    </message>
    <message>
        <source>The models could not be taken over.</source>
        <translation>Impossible de reprendre les modèles.</translation>
    </message>
    <message>
        <source>This package has no model files. The draft starts with models that are guessed from its documents (%1).</source>
        <translation>Ce paquet n’a pas de fichiers de modèle. Le brouillon part de modèles déduits de ses documents (%1).</translation>
    </message>
    <message>
        <source>This package has no model files. The draft starts with the models that were read from its scripts (%1).</source>
        <translation>Ce paquet n’a pas de fichiers de modèle. Le brouillon part des modèles lus dans ses scripts (%1).</translation>
    </message>
    <message>
        <source>Apply will write them into the folder below. Choose another to leave the original as it is.</source>
        <translation>«&#xa0;Appliquer&#xa0;» les écrira dans le dossier ci-dessous. Choisissez-en un autre pour laisser l’original intact.</translation>
    </message>
    <message>
        <source>Start Designing</source>
        <translation>Commencer à concevoir</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Commencer</translation>
    </message>
    <message>
        <source>Take Over the Models</source>
        <translation>Reprendre les modèles</translation>
    </message>
    <message>
        <source>The designer could not be opened.</source>
        <translation>Impossible d’ouvrir le concepteur.</translation>
    </message>
    <message>
        <source>The Schema Designer has a draft that is not applied yet: %1</source>
        <translation>Le concepteur de schémas a un brouillon pas encore appliqué&#xa0;: %1</translation>
    </message>
    <message>
        <source>Which package do you want to design?</source>
        <translation>Quel paquet voulez-vous concevoir&#xa0;?</translation>
    </message>
</context>
<context>
    <name>DesignQuestion</name>
    <message>
        <source>&amp;Key:</source>
        <translation>&amp;Clé&#xa0;:</translation>
    </message>
    <message>
        <source>What files, formulas and scripts call it</source>
        <translation>Son nom dans les fichiers, formules et scripts</translation>
    </message>
    <message>
        <source>Add a Shared Model</source>
        <translation>Ajouter un modèle partagé</translation>
    </message>
    <message>
        <source>Add a Subtype</source>
        <translation>Ajouter un sous-type</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nom&#xa0;:</translation>
    </message>
    <message>
        <source>It holds fields that several subtypes extend or embed.</source>
        <translation>Il contient des champs que plusieurs sous-types étendent ou intègrent.</translation>
    </message>
    <message>
        <source>Subtype &amp;of:</source>
        <translation>Sous-type &amp;de&#xa0;:</translation>
    </message>
    <message>
        <source>Add a Field</source>
        <translation>Ajouter un champ</translation>
    </message>
    <message>
        <source>&amp;Label:</source>
        <translation>&amp;Libellé&#xa0;:</translation>
    </message>
    <message>
        <source>K&amp;ind:</source>
        <translation>&amp;Sorte&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Entries:</source>
        <translation>&amp;Entrées&#xa0;:</translation>
    </message>
    <message>
        <source>Turn the List into a Map</source>
        <translation>Convertir la liste en dictionnaire</translation>
    </message>
    <message>
        <source>Turn into a Map</source>
        <translation>Convertir en dictionnaire</translation>
    </message>
    <message>
        <source>A map finds each entry by a key, so no two entries of a document may have the same.</source>
        <translation>Un dictionnaire retrouve chaque entrée par une clé&#xa0;: deux entrées d’un document ne peuvent donc pas avoir la même.</translation>
    </message>
    <message>
        <source>The &amp;key is:</source>
        <translation>La clé es&amp;t&#xa0;:</translation>
    </message>
    <message>
        <source>The entry&apos;s position</source>
        <translation>La position de l’entrée</translation>
    </message>
    <message>
        <source>Turn the Map into a List</source>
        <translation>Convertir le dictionnaire en liste</translation>
    </message>
    <message>
        <source>Turn into a List</source>
        <translation>Convertir en liste</translation>
    </message>
    <message>
        <source>Each entry keeps its key in this field. Leave it empty to drop the keys.</source>
        <translation>Chaque entrée garde sa clé dans ce champ. Laissez-le vide pour abandonner les clés.</translation>
    </message>
    <message>
        <source>&amp;Field:</source>
        <translation>C&amp;hamp&#xa0;:</translation>
    </message>
    <message>
        <source>Remove the Field</source>
        <translation>Retirer le champ</translation>
    </message>
    <message>
        <source>Should the values of “%1” go too?</source>
        <translation>Supprimer aussi les valeurs de «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>Values that are kept stay in the documents, without a field to check them. No document changes before Apply.</source>
        <translation>Les valeurs conservées restent dans les documents, sans champ pour les vérifier. Aucun document ne change avant «&#xa0;Appliquer&#xa0;».</translation>
    </message>
    <message>
        <source>&amp;Keep the Values</source>
        <translation>C&amp;onserver les valeurs</translation>
    </message>
    <message>
        <source>&amp;Delete the Values</source>
        <translation>S&amp;upprimer les valeurs</translation>
    </message>
    <message>
        <source>First &amp;variant:</source>
        <translation>Première &amp;variante&#xa0;:</translation>
    </message>
    <message>
        <source>Add a Variant</source>
        <translation>Ajouter une variante</translation>
    </message>
</context>
<context>
    <name>DesignWords</name>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Yes or no</source>
        <translation>Oui ou non</translation>
    </message>
    <message>
        <source>Rich text</source>
        <translation>Texte enrichi</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Ensemble</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Dictionnaire</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Variantes</translation>
    </message>
    <message>
        <source>Shared model</source>
        <translation>Modèle partagé</translation>
    </message>
    <message>
        <source>Link to a document</source>
        <translation>Lien vers un document</translation>
    </message>
    <message>
        <source>File path</source>
        <translation>Chemin de fichier</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Couleur</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Angle</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Opacité</translation>
    </message>
    <message>
        <source>Hue</source>
        <translation>Teinte</translation>
    </message>
    <message>
        <source>Sort order</source>
        <translation>Ordre de tri</translation>
    </message>
    <message>
        <source>JSON text</source>
        <translation>Texte JSON</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Id of a world document</source>
        <translation>ID d’un document du monde</translation>
    </message>
    <message>
        <source>Free object</source>
        <translation>Objet libre</translation>
    </message>
    <message>
        <source>Anything</source>
        <translation>Valeur quelconque</translation>
    </message>
    <message>
        <source>Embedded documents</source>
        <translation>Documents intégrés</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Requis</translation>
    </message>
    <message>
        <source>May have no value</source>
        <translation>Peut être sans valeur</translation>
    </message>
    <message>
        <source>Starts as</source>
        <translation>Valeur initiale</translation>
    </message>
    <message>
        <source>Read-only in Foundry</source>
        <translation>En lecture seule dans Foundry</translation>
    </message>
    <message>
        <source>For game masters only</source>
        <translation>Réservé au MJ</translation>
    </message>
    <message>
        <source>Stored, not calculated</source>
        <translation>Enregistré, non calculé</translation>
    </message>
    <message>
        <source>Label key</source>
        <translation>Clé du libellé</translation>
    </message>
    <message>
        <source>Hint key</source>
        <translation>Clé de l’aide</translation>
    </message>
    <message>
        <source>Example key</source>
        <translation>Clé de l’exemple</translation>
    </message>
    <message>
        <source>Error message</source>
        <translation>Message d’erreur</translation>
    </message>
    <message>
        <source>Checked by function</source>
        <translation>Fonction de vérification</translation>
    </message>
    <message>
        <source>Only a guide: refuses nothing</source>
        <translation>Indicatif&#xa0;: ne refuse rien</translation>
    </message>
    <message>
        <source>Shown only where present</source>
        <translation>Affiché seulement si présent</translation>
    </message>
    <message>
        <source>Holds values of several kinds</source>
        <translation>Contient des valeurs de plusieurs sortes</translation>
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
        <translation>Pas</translation>
    </message>
    <message>
        <source>Whole numbers only</source>
        <translation>Entiers seulement</translation>
    </message>
    <message>
        <source>Greater than 0</source>
        <translation>Supérieur à 0</translation>
    </message>
    <message>
        <source>Wraps around</source>
        <translation>Cyclique</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Choix</translation>
    </message>
    <message>
        <source>Usual keys</source>
        <translation>Clés habituelles</translation>
    </message>
    <message>
        <source>May be blank</source>
        <translation>Peut être vide</translation>
    </message>
    <message>
        <source>Trim spaces</source>
        <translation>Rogner les espaces</translation>
    </message>
    <message>
        <source>Searched in Foundry</source>
        <translation>Inclus dans la recherche de Foundry</translation>
    </message>
    <message>
        <source>Starts as a random id</source>
        <translation>ID aléatoire au départ</translation>
    </message>
    <message>
        <source>File types</source>
        <translation>Types de fichiers</translation>
    </message>
    <message>
        <source>May hold the file itself</source>
        <translation>Peut contenir le fichier lui-même</translation>
    </message>
    <message>
        <source>May hold wildcards</source>
        <translation>Peut contenir des jokers</translation>
    </message>
    <message>
        <source>May be a virtual path</source>
        <translation>Peut être un chemin virtuel</translation>
    </message>
    <message>
        <source>Kind of document</source>
        <translation>Sorte de document</translation>
    </message>
    <message>
        <source>Read as the id alone</source>
        <translation>Lu comme simple ID</translation>
    </message>
    <message>
        <source>Target is embedded</source>
        <translation>La cible est intégrée</translation>
    </message>
    <message>
        <source>May be relative</source>
        <translation>Peut être relatif</translation>
    </message>
    <message>
        <source>Must be serializable</source>
        <translation>Doit être sérialisable</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Accepts other keys</source>
        <translation>Accepte d’autres clés</translation>
    </message>
    <message>
        <source>Text prefixes</source>
        <translation>Préfixes des textes</translation>
    </message>
    <message>
        <source>Foundry converts older data</source>
        <translation>Foundry convertit les anciennes données</translation>
    </message>
    <message>
        <source>Scripts</source>
        <translation>Scripts</translation>
    </message>
    <message>
        <source>Pattern for keys</source>
        <translation>Motif des clés</translation>
    </message>
    <message>
        <source>Dots in keys nest</source>
        <translation>Les points imbriquent les clés</translation>
    </message>
    <message>
        <source>May be empty</source>
        <translation>Peut être vide</translation>
    </message>
    <message>
        <source>Exact length</source>
        <translation>Longueur exacte</translation>
    </message>
    <message>
        <source>Holds one document</source>
        <translation>Contient un seul document</translation>
    </message>
    <message>
        <source>Rename %1 to %2</source>
        <translation>Renommer %1 en %2</translation>
    </message>
    <message>
        <source>Move %1 to %2</source>
        <translation>Déplacer %1 vers %2</translation>
    </message>
    <message>
        <source>Delete the values of %1</source>
        <translation>Supprimer les valeurs de %1</translation>
    </message>
    <message>
        <source>Rename the subtype to %1</source>
        <translation>Renommer le sous-type en %1</translation>
    </message>
    <message>
        <source>Turn the list %1 into a map</source>
        <translation>Convertir la liste %1 en dictionnaire</translation>
    </message>
    <message>
        <source>Turn the list %1 into a map by %2</source>
        <translation>Convertir la liste %1 en dictionnaire par %2</translation>
    </message>
    <message>
        <source>Turn the map %1 into a list</source>
        <translation>Convertir le dictionnaire %1 en liste</translation>
    </message>
    <message>
        <source>Replace values of %1: %2</source>
        <translation>Remplacer des valeurs de %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Convert %1 to a number</source>
        <translation>Convertir %1 en nombre</translation>
    </message>
    <message>
        <source>Convert %1 to yes or no</source>
        <translation>Convertir %1 en oui ou non</translation>
    </message>
    <message>
        <source>Convert %1 to text</source>
        <translation>Convertir %1 en texte</translation>
    </message>
    <message>
        <source>Convert %1 to a list</source>
        <translation>Convertir %1 en liste</translation>
    </message>
    <message>
        <source>Convert %1 to a single value</source>
        <translation>Convertir %1 en valeur unique</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Modifier %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Stored file</source>
        <translation>Fichier stocké</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Link to a record</source>
        <translation>Lien vers un enregistrement</translation>
    </message>
    <message>
        <source>No two may be the same</source>
        <translation>Doit être unique</translation>
    </message>
    <message>
        <source>Refuses instead of correcting</source>
        <translation>Refuse au lieu de corriger</translation>
    </message>
    <message>
        <source>Minimum length</source>
        <translation>Longueur minimale</translation>
    </message>
    <message>
        <source>Maximum length</source>
        <translation>Longueur maximale</translation>
    </message>
    <message>
        <source>Must be an email address</source>
        <translation>Doit être une adresse e-mail</translation>
    </message>
    <message>
        <source>May serve as a login name</source>
        <translation>Peut servir de nom de connexion</translation>
    </message>
    <message>
        <source>Collection</source>
        <translation>Collection</translation>
    </message>
    <message>
        <source>Maximum size</source>
        <translation>Taille maximale</translation>
    </message>
    <message>
        <source>Minimum width</source>
        <translation>Largeur minimale</translation>
    </message>
    <message>
        <source>Maximum width</source>
        <translation>Largeur maximale</translation>
    </message>
    <message>
        <source>Minimum height</source>
        <translation>Hauteur minimale</translation>
    </message>
    <message>
        <source>Maximum height</source>
        <translation>Hauteur maximale</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Accès</translation>
    </message>
</context>
<context>
    <name>DifferenceView</name>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Champs</translation>
    </message>
    <message>
        <source>There is no difference.</source>
        <translation>Il n’y a aucune différence.</translation>
    </message>
    <message>
        <source>Only the order or the spelling differs.</source>
        <translation>Seul l’ordre ou l’écriture diffère.</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Removed: %1</source>
        <translation>Retiré&#xa0;: %1</translation>
    </message>
    <message>
        <source>Added: %1</source>
        <translation>Ajouté&#xa0;: %1</translation>
    </message>
    <message>
        <source>A deleted folder</source>
        <translation>Un dossier supprimé</translation>
    </message>
</context>
<context>
    <name>DraftEditor</name>
    <message>
        <source>%1 is not allowed as a key here.</source>
        <translation>%1 n’est pas une clé autorisée ici.</translation>
    </message>
    <message>
        <source>The key %1 is taken.</source>
        <translation>La clé %1 est déjà utilisée.</translation>
    </message>
    <message>
        <source>This field holds no other fields.</source>
        <translation>Ce champ ne contient pas d’autres champs.</translation>
    </message>
    <message>
        <source>The field cannot be moved there.</source>
        <translation>Impossible de déplacer le champ à cet endroit.</translation>
    </message>
    <message>
        <source>A list or map needs a field for its entries.</source>
        <translation>Une liste ou un dictionnaire exige un champ pour ses entrées.</translation>
    </message>
    <message>
        <source>There is no such field.</source>
        <translation>Ce champ n’existe pas.</translation>
    </message>
    <message>
        <source>There is no field type %1.</source>
        <translation>Le type de champ %1 n’existe pas.</translation>
    </message>
    <message>
        <source>%1 is no name for a model. Use letters, digits, - and _.</source>
        <translation>%1 n’est pas un nom de modèle valide. Utilisez des lettres, des chiffres, - et _.</translation>
    </message>
    <message>
        <source>There is a model named %1 already.</source>
        <translation>Un modèle nommé %1 existe déjà.</translation>
    </message>
    <message>
        <source>A model cannot change its kind of document.</source>
        <translation>Un modèle ne peut pas changer de sorte de document.</translation>
    </message>
    <message>
        <source>This subtype belongs to another package.</source>
        <translation>Ce sous-type appartient à un autre paquet.</translation>
    </message>
    <message>
        <source>The values of a field cannot follow it into or out of the entries of a list or map.</source>
        <translation>Les valeurs d’un champ ne peuvent pas le suivre dans les entrées d’une liste ou d’un dictionnaire, ni hors de celles-ci.</translation>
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
    <message>
        <source>This field is kept automatically, so its value was left out.</source>
        <translation>Ce champ est tenu à jour automatiquement&#xa0;: sa valeur a été omise.</translation>
    </message>
    <message>
        <source>This field is kept automatically, and cannot be changed.</source>
        <translation>Ce champ est tenu à jour automatiquement et ne peut pas être modifié.</translation>
    </message>
</context>
<context>
    <name>DryRunDialog</name>
    <message>
        <source>Dry Run</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>&amp;Migrate</source>
        <translation>&amp;Migrer</translation>
    </message>
    <message>
        <source>Nothing is written yet. Migrating makes a backup first, and can be undone.</source>
        <translation>Rien n’est encore écrit. La migration commence par une sauvegarde et peut être annulée.</translation>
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
    <message>
        <source>This field is calculated, so it takes no input.</source>
        <translation>Ce champ est calculé&#xa0;: il n’accepte aucune saisie.</translation>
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
        <source>The export failed.</source>
        <translation>L’exportation a échoué.</translation>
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
    <message>
        <source>With errors, listed under Problems: %L1.</source>
        <translation>Avec des erreurs, listées sous Problèmes&#xa0;: %L1.</translation>
    </message>
</context>
<context>
    <name>Explainer</name>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>at least %1 by %2</source>
        <translation>au moins %1 par %2</translation>
    </message>
    <message>
        <source>at most %1 by %2</source>
        <translation>au plus %1 par %2</translation>
    </message>
    <message>
        <source>set to %1 by %2</source>
        <translation>fixé à %1 par %2</translation>
    </message>
    <message>
        <source>%1 base</source>
        <translation>%1 de base</translation>
    </message>
    <message>
        <source>calculated as %1</source>
        <translation>calculé à %1</translation>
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
        <source>LevelDB (Foundry 11 and later)</source>
        <translation>LevelDB (Foundry 11 et ultérieur)</translation>
    </message>
    <message>
        <source>NeDB (Foundry 10 and earlier)</source>
        <translation>NeDB (Foundry 10 et antérieur)</translation>
    </message>
    <message>
        <source>Each pack becomes a database folder.</source>
        <translation>Chaque compendium devient un dossier de base de données.</translation>
    </message>
    <message>
        <source>Each pack becomes a .db file.</source>
        <translation>Chaque compendium devient un fichier .db.</translation>
    </message>
    <message>
        <source>Each pack gets a folder, and each document a file.</source>
        <translation>Un dossier par compendium, et un fichier par document.</translation>
    </message>
    <message>
        <source>JSON Lines (records only)</source>
        <translation>JSON Lines (enregistrements seuls)</translation>
    </message>
    <message>
        <source>Each collection becomes one file.</source>
        <translation>Chaque collection devient un fichier.</translation>
    </message>
    <message>
        <source>Records are left out.</source>
        <translation>Les enregistrements sont omis.</translation>
    </message>
    <message>
        <source>Records in &amp;MongoDB’s form, with $oid and $date</source>
        <translation>Enregistrements au format de &amp;MongoDB, avec $oid et $date</translation>
    </message>
    <message>
        <source>CSV (for spreadsheets)</source>
        <translation>CSV (pour tableurs)</translation>
    </message>
    <message>
        <source>TSV (for spreadsheets, with tabs)</source>
        <translation>TSV (pour tableurs, avec tabulations)</translation>
    </message>
    <message>
        <source>Each pack becomes one file, with a row for each document. Edit it, and import it again.</source>
        <translation>Chaque compendium devient un fichier, avec une ligne par document. Modifiez-le, puis réimportez-le.</translation>
    </message>
    <message>
        <source>&amp;Decimal commas, as Excel expects in much of Europe</source>
        <translation>&amp;Virgules décimales, comme Excel les attend souvent en Europe</translation>
    </message>
</context>
<context>
    <name>ExportJobs</name>
    <message>
        <source>Export finished. %1, in %2</source>
        <translation>Export terminé. %1, dans %2</translation>
    </message>
    <message>
        <source>Nothing in this world comes from a database or source tree that is still there. Use Export, or Export as a Module.</source>
        <translation>Rien dans ce monde ne provient d’une base ou d’un dossier source encore présent. Utilisez «&#xa0;Exporter&#xa0;» ou «&#xa0;Exporter comme module&#xa0;».</translation>
    </message>
    <message>
        <source>There is nothing to write back: Foundry has all of this world’s changes.</source>
        <translation>Il n’y a rien à réécrire&#xa0;: Foundry a toutes les modifications de ce monde.</translation>
    </message>
    <message>
        <source>Writing back finished. %1.</source>
        <translation>Réécriture terminée. %1.</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Export en cours</translation>
    </message>
    <message>
        <source>The module is written. Packs: %L1, documents: %L2, in %3</source>
        <translation>Le module est écrit. Compendiums&#xa0;: %L1, documents&#xa0;: %L2, dans %3</translation>
    </message>
    <message>
        <source>%1 export</source>
        <translation>%1 export</translation>
    </message>
    <message>
        <source>Written: %L1, removed: %L2, up to date: %L3</source>
        <translation>Écrits&#xa0;: %L1, retirés&#xa0;: %L2, à jour&#xa0;: %L3</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>Rien n’a été écrit.</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was written.</source>
        <translation>Annulé. Rien n’a été écrit.</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Écriture</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Write Back to Foundry</source>
        <translation>Réécrire dans Foundry</translation>
    </message>
    <message>
        <source>Export as a Module</source>
        <translation>Exporter comme module</translation>
    </message>
    <message>
        <source>%1 Homebrew</source>
        <translation>%1 maison</translation>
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
    <message>
        <source>The model has no such field, so the system converts or drops it on loading.</source>
        <translation>Le modèle n’a pas ce champ&#xa0;: le système le convertit ou l’abandonne au chargement.</translation>
    </message>
    <message>
        <source>This field is calculated, not stored, so its value is ignored.</source>
        <translation>Ce champ est calculé, non enregistré&#xa0;: sa valeur est ignorée.</translation>
    </message>
    <message>
        <source>%1 is in an older form, which is left for the system to convert on loading.</source>
        <translation>%1 est sous une forme ancienne, que le système devra convertir au chargement.</translation>
    </message>
    <message>
        <source>the name of a function that the model&apos;s script exports</source>
        <translation>le nom d’une fonction exportée par le script du modèle</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>Créé le</translation>
    </message>
    <message>
        <source>Created By</source>
        <translation>Créé par</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Modifié le</translation>
    </message>
    <message>
        <source>Modified By</source>
        <translation>Modifié par</translation>
    </message>
    <message>
        <source>%1 is not a list.</source>
        <translation>%1 n’est pas une liste.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>a number of characters</source>
        <translation>un nombre de caractères</translation>
    </message>
    <message>
        <source>a number of bytes, or a size such as &quot;500K&quot; or &quot;1M&quot;</source>
        <translation>un nombre d’octets, ou une taille comme &quot;500K&quot; ou &quot;1M&quot;</translation>
    </message>
    <message>
        <source>a number of pixels</source>
        <translation>un nombre de pixels</translation>
    </message>
    <message>
        <source>media types, known extensions, or the groups archive, image, video, audio, document and font</source>
        <translation>des types de média, des extensions connues, ou les groupes archive, image, video, audio, document et font</translation>
    </message>
    <message>
        <source>the name of a collection</source>
        <translation>le nom d’une collection</translation>
    </message>
    <message>
        <source>a role, or an object with the roles &quot;r&quot; and &quot;w&quot;</source>
        <translation>un rôle, ou un objet avec les rôles &quot;r&quot; et &quot;w&quot;</translation>
    </message>
    <message>
        <source>%1 is not a file that the world stores. On the command line, add one with @ before its path.</source>
        <translation>%1 n’est pas un fichier stocké dans le monde. En ligne de commande, ajoutez-en un avec @ devant son chemin.</translation>
    </message>
    <message>
        <source>The content of %1 is %2, but this field takes only: %3.</source>
        <translation>Le contenu de %1 est de type %2, mais ce champ n’accepte que&#xa0;: %3.</translation>
    </message>
    <message>
        <source>%1 is too large: it has %2 bytes, and the maximum is %3.</source>
        <translation>%1 est trop volumineux&#xa0;: %2 octets, pour un maximum de %3.</translation>
    </message>
    <message>
        <source>%1 is too narrow: it has %2 pixels, and the minimum is %3.</source>
        <translation>L’image %1 est trop étroite&#xa0;: %2 pixels, pour un minimum de %3.</translation>
    </message>
    <message>
        <source>%1 is too wide: it has %2 pixels, and the maximum is %3.</source>
        <translation>L’image %1 est trop large&#xa0;: %2 pixels, pour un maximum de %3.</translation>
    </message>
    <message>
        <source>%1 is too low: it has %2 pixels, and the minimum is %3.</source>
        <translation>L’image %1 n’est pas assez haute&#xa0;: %2 pixels, pour un minimum de %3.</translation>
    </message>
    <message>
        <source>%1 is too high: it has %2 pixels, and the maximum is %3.</source>
        <translation>L’image %1 est trop haute&#xa0;: %2 pixels, pour un maximum de %3.</translation>
    </message>
    <message>
        <source>The image %1 is damaged: its size cannot be read.</source>
        <translation>L’image %1 est endommagée&#xa0;: sa taille est illisible.</translation>
    </message>
    <message>
        <source>%1 is less than the minimum of %2.</source>
        <translation>%1 est inférieur au minimum de %2.</translation>
    </message>
    <message>
        <source>%1 is more than the maximum of %2.</source>
        <translation>%1 est supérieur au maximum de %2.</translation>
    </message>
    <message>
        <source>%1 is neither true nor false.</source>
        <translation>%1 n’est ni true ni false.</translation>
    </message>
    <message>
        <source>The text is too short: minimum length %1.</source>
        <translation>Le texte est trop court&#xa0;: longueur minimale %1.</translation>
    </message>
    <message>
        <source>The text is too long: maximum length %1.</source>
        <translation>Le texte est trop long&#xa0;: longueur maximale %1.</translation>
    </message>
    <message>
        <source>%1 is not an email address.</source>
        <translation>%1 n’est pas une adresse e-mail.</translation>
    </message>
</context>
<context>
    <name>FieldFunctions</name>
    <message>
        <source>No script of this model that could be loaded exports the function %1.</source>
        <translation>Aucun script de ce modèle ayant pu être chargé n’exporte la fonction %1.</translation>
    </message>
    <message>
        <source>The function %1 gives no valid initial value: %2</source>
        <translation>La fonction %1 ne donne pas de valeur initiale valide&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 is not allowed here.</source>
        <translation>%1 n’est pas permis ici.</translation>
    </message>
    <message>
        <source>These values do not go together.</source>
        <translation>Ces valeurs sont incompatibles.</translation>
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
    <name>FilePreview</name>
    <message>
        <source>This file cannot be shown here. Save it to open it in another program.</source>
        <translation>Ce fichier ne peut pas être affiché ici. Enregistrez-le pour l’ouvrir dans un autre programme.</translation>
    </message>
    <message>
        <source>… Save the file to read the rest.</source>
        <translation>… Enregistrez le fichier pour lire la suite.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Enregistrer sous…</translation>
    </message>
    <message>
        <source>Save File</source>
        <translation>Enregistrer le fichier</translation>
    </message>
</context>
<context>
    <name>Filter</name>
    <message>
        <source>Expected &quot;and&quot; or &quot;or&quot;. A value of several words needs quotes.</source>
        <translation>«&#xa0;and&#xa0;» ou «&#xa0;or&#xa0;» était attendu. Une valeur de plusieurs mots exige des guillemets.</translation>
    </message>
    <message>
        <source>At character %1 of the filter: %2</source>
        <translation>Au caractère %1 du filtre&#xa0;: %2</translation>
    </message>
    <message>
        <source>At the end of the filter: %1</source>
        <translation>À la fin du filtre&#xa0;: %1</translation>
    </message>
    <message>
        <source>Expected a closing parenthesis.</source>
        <translation>Une parenthèse fermante était attendue.</translation>
    </message>
    <message>
        <source>A quote is not closed.</source>
        <translation>Un guillemet n’est pas refermé.</translation>
    </message>
    <message>
        <source>Expected the path of a field, such as name or system.level.</source>
        <translation>Le chemin d’un champ était attendu, comme name ou system.level.</translation>
    </message>
    <message>
        <source>Expected a value.</source>
        <translation>Une valeur était attendue.</translation>
    </message>
    <message>
        <source>Expected one of: %1.</source>
        <translation>L’un de ces opérateurs était attendu&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The filter is nested deeper than %1 levels.</source>
        <translation>Le filtre est imbriqué sur plus de %1 niveaux.</translation>
    </message>
</context>
<context>
    <name>FormulaReader</name>
    <message>
        <source>%1 does not give a finite number.</source>
        <translation>%1 ne donne pas un nombre fini.</translation>
    </message>
    <message>
        <source>%1 has no value.</source>
        <translation>%1 n’a pas de valeur.</translation>
    </message>
    <message>
        <source>%1 needs dice, which are not rolled here.</source>
        <translation>%1 exige des dés, qui ne sont pas lancés ici.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 n’est pas un nombre.</translation>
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
        <source>Write…</source>
        <translation>Rédiger…</translation>
    </message>
    <message>
        <source>The field has changed in the meantime.</source>
        <translation>Le champ a changé entre-temps.</translation>
    </message>
    <message>
        <source>“%1” was also changed elsewhere. Both changes are kept.</source>
        <translation>«&#xa0;%1&#xa0;» a aussi été modifié ailleurs. Les deux modifications sont conservées.</translation>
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
        <source>Import a Folder</source>
        <translation>Importer un dossier</translation>
    </message>
    <message>
        <source>Import Files</source>
        <translation>Importer des fichiers</translation>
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
    <message>
        <source>%1 (collection)</source>
        <translation>%1 (collection)</translation>
    </message>
    <message>
        <source>The collection of the file’s name, or else the world</source>
        <translation>La collection du nom du fichier, sinon le monde</translation>
    </message>
    <message>
        <source>Choose a pack or a collection, or type the name of a new one. Systems and modules bring their own, and a file of records may be named after its collection.</source>
        <translation>Choisissez un compendium ou une collection, ou saisissez un nouveau nom. Les systèmes et modules apportent les leurs, et un fichier d’enregistrements peut porter le nom de sa collection.</translation>
    </message>
    <message>
        <source>The folder of a Foundry system, module, world or pack, a .db file, JSON, YAML or CSV files, a Sapling project, or records as JSON or JSON Lines. Documents that are here already are updated.</source>
        <translation>Le dossier d’un système, module, monde ou compendium Foundry, un fichier .db, des fichiers JSON, YAML ou CSV, un projet Sapling, ou des enregistrements en JSON ou JSON Lines. Les documents déjà présents sont mis à jour.</translation>
    </message>
    <message>
        <source>Documents and packs (*.json *.jsonl *.ndjson *.yml *.yaml *.db *.csv *.tsv);;All files (*)</source>
        <translation>Documents et compendiums (*.json *.jsonl *.ndjson *.yml *.yaml *.db *.csv *.tsv);;Tous les fichiers (*)</translation>
    </message>
</context>
<context>
    <name>ImportPlanner</name>
    <message>
        <source>There is no such file or folder.</source>
        <translation>Ce fichier ou dossier n’existe pas.</translation>
    </message>
    <message>
        <source>Only JSON, JSON Lines, YAML and NeDB (.db) files can be imported.</source>
        <translation>Seuls les fichiers JSON, JSON Lines, YAML et NeDB (.db) peuvent être importés.</translation>
    </message>
    <message>
        <source>This package has no pack %1.</source>
        <translation>Ce paquet n’a pas de compendium %1.</translation>
    </message>
    <message>
        <source>The folder holds no JSON or YAML files, and no database.</source>
        <translation>Le dossier ne contient ni fichier JSON ou YAML, ni base de données.</translation>
    </message>
</context>
<context>
    <name>Importer</name>
    <message>
        <source>Its id is taken by %1.</source>
        <translation>Son ID est déjà utilisé par %1.</translation>
    </message>
    <message>
        <source>The pack %1 cannot hold %2.</source>
        <translation>Le compendium %1 n’accepte pas cette sorte de documents&#xa0;: %2.</translation>
    </message>
    <message>
        <source>It was imported without being migrated: %1</source>
        <translation>Il a été importé sans être migré&#xa0;: %1</translation>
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
    <name>ListChooser</name>
    <message>
        <source>Choose a List for %1</source>
        <translation>Choisir une liste pour %1</translation>
    </message>
    <message>
        <source>Find a list by its name or an entry</source>
        <translation>Rechercher une liste par son nom ou une entrée</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listes</translation>
    </message>
    <message>
        <source>Entries of the list</source>
        <translation>Entrées de la liste</translation>
    </message>
    <message>
        <source>Shown as</source>
        <translation>Affiché comme</translation>
    </message>
    <message>
        <source>Stored as</source>
        <translation>Enregistré comme</translation>
    </message>
    <message>
        <source>Use This List</source>
        <translation>Utiliser cette liste</translation>
    </message>
    <message>
        <source>The list is only offered: other values stay valid.</source>
        <translation>La liste est seulement proposée&#xa0;: les autres valeurs restent valides.</translation>
    </message>
    <message>
        <source>Choose List…</source>
        <translation>Choisir une liste…</translation>
    </message>
    <message>
        <source>Use No List</source>
        <translation>N’utiliser aucune liste</translation>
    </message>
    <message>
        <source>Find List Automatically</source>
        <translation>Trouver la liste automatiquement</translation>
    </message>
</context>
<context>
    <name>LoginDialog</name>
    <message>
        <source>Log In to %1</source>
        <translation>Se connecter à %1</translation>
    </message>
    <message>
        <source>Log In</source>
        <translation>Se connecter</translation>
    </message>
    <message>
        <source> or </source>
        <translation> ou </translation>
    </message>
    <message>
        <source>&amp;User:</source>
        <translation>&amp;Utilisateur&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Password:</source>
        <translation>&amp;Mot de passe&#xa0;:</translation>
    </message>
    <message>
        <source>Go On as a &amp;Visitor</source>
        <translation>Continuer en &amp;visiteur</translation>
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
    <message>
        <source>&amp;Users</source>
        <translation>&amp;Utilisateurs</translation>
    </message>
</context>
<context>
    <name>MigrationReader</name>
    <message>
        <source>A migration has no such key.</source>
        <translation>Une migration n’a pas cette clé.</translation>
    </message>
    <message>
        <source>a list of steps</source>
        <translation>une liste d’étapes</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true ou false</translation>
    </message>
    <message>
        <source>A migration&apos;s script must export a function named migrate.</source>
        <translation>Le script d’une migration doit exporter une fonction nommée migrate.</translation>
    </message>
    <message>
        <source>Expected %1, but found %2.</source>
        <translation>Attendu&#xa0;: %1. Trouvé&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Expected a type such as &quot;Actor.character&quot;, but found %1.</source>
        <translation>Attendu&#xa0;: un type comme &quot;Actor.character&quot;. Trouvé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>a path such as &quot;system.hp&quot;</source>
        <translation>un chemin comme &quot;system.hp&quot;</translation>
    </message>
    <message>
        <source>A step cannot change %1. Embedded documents are reached through their own type.</source>
        <translation>Une étape ne peut pas modifier %1. Les documents intégrés s’atteignent par leur propre type.</translation>
    </message>
    <message>
        <source>Expected one of %1, but found %2.</source>
        <translation>Attendu&#xa0;: une valeur parmi %1. Trouvé&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The operation %1 needs this key.</source>
        <translation>L’opération %1 exige cette clé.</translation>
    </message>
    <message>
        <source>The operation %1 has no such key.</source>
        <translation>L’opération %1 n’a pas cette clé.</translation>
    </message>
    <message>
        <source>a kind and a subtype</source>
        <translation>une sorte et un sous-type</translation>
    </message>
    <message>
        <source>a subtype&apos;s name</source>
        <translation>le nom d’un sous-type</translation>
    </message>
    <message>
        <source>an object of paths and values</source>
        <translation>un objet de chemins et de valeurs</translation>
    </message>
    <message>
        <source>another path with as many * as &quot;from&quot;</source>
        <translation>un autre chemin avec autant de * que &quot;from&quot;</translation>
    </message>
    <message>
        <source>an object of old and new values</source>
        <translation>un objet d’anciennes et de nouvelles valeurs</translation>
    </message>
    <message>
        <source>a key</source>
        <translation>une clé</translation>
    </message>
    <message>
        <source>A repeatable step would map the new value once more.</source>
        <translation>Une étape répétable remplacerait encore la nouvelle valeur.</translation>
    </message>
    <message>
        <source>%1 has the same number.</source>
        <translation>%1 porte le même numéro.</translation>
    </message>
    <message>
        <source>Migrations are numbered from 1 without gaps, but number %1 is missing.</source>
        <translation>Les migrations sont numérotées à partir de 1 sans interruption, mais le numéro %1 manque.</translation>
    </message>
</context>
<context>
    <name>MigrationView</name>
    <message>
        <source>Find a document</source>
        <translation>Rechercher un document</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Modifications</translation>
    </message>
    <message>
        <source>Document and field</source>
        <translation>Document et champ</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>Documents that change: %L1</source>
        <translation>Documents qui changent&#xa0;: %L1</translation>
    </message>
    <message>
        <source>No document changes</source>
        <translation>Aucun document ne change</translation>
    </message>
    <message>
        <source>Fail: %L1</source>
        <translation>Échouent&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Turn invalid: %L1</source>
        <translation>Deviennent invalides&#xa0;: %L1</translation>
    </message>
    <message>
        <source>More migrations: %L1</source>
        <translation>Autres migrations&#xa0;: %L1</translation>
    </message>
    <message>
        <source>No migration is needed.</source>
        <translation>Aucune migration n’est nécessaire.</translation>
    </message>
    <message>
        <source>These fail, and stay as they are</source>
        <translation>Ceux-ci échouent et restent tels quels</translation>
    </message>
    <message>
        <source>These turn invalid, and keep their values</source>
        <translation>Ceux-ci deviennent invalides et gardent leurs valeurs</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Messages</translation>
    </message>
    <message>
        <source>More: %L1</source>
        <translation>Autres&#xa0;: %L1</translation>
    </message>
    <message>
        <source>These change (%L1)</source>
        <translation>Ceux-ci changent (%L1)</translation>
    </message>
    <message>
        <source>Only the order of its keys</source>
        <translation>Seulement l’ordre de ses clés</translation>
    </message>
</context>
<context>
    <name>MigrationsDialog</name>
    <message>
        <source>Migrations</source>
        <translation>Migrations</translation>
    </message>
    <message>
        <source>&amp;Versions</source>
        <translation>&amp;Versions</translation>
    </message>
    <message>
        <source>Package and migration</source>
        <translation>Paquet et migration</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Failed documents</source>
        <translation>Documents en échec</translation>
    </message>
    <message>
        <source>A package’s migrations carry the documents along when its fields change. Each runs once, after a backup.</source>
        <translation>Les migrations d’un paquet adaptent les documents quand ses champs changent. Chacune s’exécute une fois, après une sauvegarde.</translation>
    </message>
    <message>
        <source>&amp;Log</source>
        <translation>&amp;Journal</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Package</source>
        <translation>Paquet</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Événement</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Modifiés</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Échecs</translation>
    </message>
    <message>
        <source>Migrations that ran together share their counts of documents.</source>
        <translation>Les migrations exécutées ensemble partagent leurs décomptes de documents.</translation>
    </message>
    <message>
        <source>&amp;Backups</source>
        <translation>&amp;Sauvegardes</translation>
    </message>
    <message>
        <source>Ran migration %1</source>
        <translation>Migration %1 exécutée</translation>
    </message>
    <message>
        <source>Retried migration %1</source>
        <translation>Migration %1 réessayée</translation>
    </message>
    <message>
        <source>Undone, back to version %1</source>
        <translation>Annulé, retour à la version %1</translation>
    </message>
    <message>
        <source>Redone, on to version %1</source>
        <translation>Rétabli, passage à la version %1</translation>
    </message>
    <message>
        <source>Restored a backup of version %1</source>
        <translation>Sauvegarde de la version %1 restaurée</translation>
    </message>
    <message>
        <source>Reading the packages</source>
        <translation>Lecture des paquets</translation>
    </message>
    <message>
        <source>This cannot be taken from the packages’ folders.</source>
        <translation>Impossible de reprendre ceci depuis les dossiers des paquets.</translation>
    </message>
    <message>
        <source>With the packages as their folders have them, and the documents that failed before:</source>
        <translation>Avec les paquets tels qu’ils sont dans leurs dossiers, et les documents précédemment en échec&#xa0;:</translation>
    </message>
    <message>
        <source>No migration is due.</source>
        <translation>Aucune migration n’est en attente.</translation>
    </message>
    <message>
        <source>This migration has run already. Running it again would do this:</source>
        <translation>Cette migration a déjà été exécutée. La relancer aurait cet effet&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Dry Run…</source>
        <translation>S&amp;imulation…</translation>
    </message>
    <message>
        <source>Retry &amp;Failed Documents</source>
        <translation>Réessayer les &amp;documents en échec</translation>
    </message>
    <message>
        <source>Run &amp;Again…</source>
        <translation>Re&amp;lancer…</translation>
    </message>
</context>
<context>
    <name>ModuleDialog</name>
    <message>
        <source>Export as a Module</source>
        <translation>Exporter comme module</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation>Tit&amp;re&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Id:</source>
        <translation>&amp;ID&#xa0;:</translation>
    </message>
    <message>
        <source>The name of the module&apos;s folder, and part of every link into it.</source>
        <translation>Le nom du dossier du module, présent dans chaque lien vers lui.</translation>
    </message>
    <message>
        <source>&amp;Version:</source>
        <translation>&amp;Version&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>&amp;Choisir…</translation>
    </message>
    <message>
        <source>In &amp;folder:</source>
        <translation>Dans le &amp;dossier&#xa0;:</translation>
    </message>
    <message>
        <source>In Foundry’s Data/modules it is installed at once. Links among the chosen documents will point into the module.</source>
        <translation>Dans le dossier Data/modules de Foundry, il est aussitôt installé. Les liens entre les documents choisis pointeront vers le module.</translation>
    </message>
    <message>
        <source>Export to Folder</source>
        <translation>Exporter vers un dossier</translation>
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
        <source>That is the system’s id. Foundry could not tell the module’s packs from the system’s.</source>
        <translation>C’est l’identifiant du système. Foundry ne pourrait pas distinguer les compendiums du module de ceux du système.</translation>
    </message>
</context>
<context>
    <name>ModuleReader</name>
    <message>
        <source>A script cannot import. To share functions, give them to a model that others extend.</source>
        <translation>Un script ne peut rien importer. Pour partager des fonctions, placez-les dans un modèle que d’autres étendent.</translation>
    </message>
    <message>
        <source>Export each method by name, as in: export function prepareDerivedData() {}</source>
        <translation>Exportez chaque méthode par son nom, par exemple&#xa0;: export function prepareDerivedData() {}</translation>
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
    <name>NodeRuntime</name>
    <message>
        <source>Node.js %1 or later is needed, and was not found.</source>
        <translation>Node.js %1 ou ultérieur est requis, mais est introuvable.</translation>
    </message>
    <message>
        <source>Node.js %1 or later is needed, but this is %2.</source>
        <translation>Node.js %1 ou ultérieur est requis, mais la version présente est %2.</translation>
    </message>
    <message>
        <source>Confined by bubblewrap and Node’s permission model: no network, no writing, and no reading of your other files.</source>
        <translation>Confiné par bubblewrap et le modèle de permissions de Node&#xa0;: ni réseau, ni écriture, ni lecture de vos autres fichiers.</translation>
    </message>
    <message>
        <source>Confined by bubblewrap: no network, no writing, and no reading of your other files.</source>
        <translation>Confiné par bubblewrap&#xa0;: ni réseau, ni écriture, ni lecture de vos autres fichiers.</translation>
    </message>
    <message>
        <source>Confined by Node’s permission model: no writing, and no reading of your other files. The network is not blocked.</source>
        <translation>Confiné par le modèle de permissions de Node&#xa0;: ni écriture, ni lecture de vos autres fichiers. Le réseau n’est pas bloqué.</translation>
    </message>
    <message>
        <source>Not confined: Node.js %1 has no permission model, so a harmful script could reach your files and the network.</source>
        <translation>Non confiné&#xa0;: Node.js %1 n’a pas de modèle de permissions, un script malveillant pourrait donc accéder à vos fichiers et au réseau.</translation>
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
    <name>ObjectCommands</name>
    <message>
        <source>Web Link</source>
        <translation>Lien web</translation>
    </message>
    <message>
        <source>The web or mail address:</source>
        <translation>Adresse web ou e-mail&#xa0;:</translation>
    </message>
    <message>
        <source>An address starts with https://, http:// or mailto:.</source>
        <translation>Une adresse commence par https://, http:// ou mailto:.</translation>
    </message>
    <message>
        <source>Open Link</source>
        <translation>Ouvrir le lien</translation>
    </message>
    <message>
        <source>Change Address…</source>
        <translation>Modifier l’adresse…</translation>
    </message>
    <message>
        <source>Remove Link</source>
        <translation>Retirer le lien</translation>
    </message>
    <message>
        <source>Change Label…</source>
        <translation>Modifier le libellé…</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Lien</translation>
    </message>
    <message>
        <source>The label, or nothing for the document&apos;s name:</source>
        <translation>Libellé, ou rien pour le nom du document&#xa0;:</translation>
    </message>
    <message>
        <source>Change Target…</source>
        <translation>Modifier la cible…</translation>
    </message>
    <message>
        <source>Describe Image…</source>
        <translation>Décrire l’image…</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>The text for those who cannot see the image:</source>
        <translation>Texte pour les personnes qui ne peuvent pas voir l’image&#xa0;:</translation>
    </message>
    <message>
        <source>Image Width…</source>
        <translation>Largeur de l’image…</translation>
    </message>
    <message>
        <source>The width in pixels, or nothing for the image&apos;s own:</source>
        <translation>Largeur en pixels, ou rien pour celle de l’image&#xa0;:</translation>
    </message>
    <message>
        <source>The width must be a whole number above zero.</source>
        <translation>La largeur doit être un entier supérieur à zéro.</translation>
    </message>
</context>
<context>
    <name>OperationStep</name>
    <message>
        <source>The entry to add or take out is missing.</source>
        <translation>L’entrée à ajouter ou à retirer manque.</translation>
    </message>
    <message>
        <source>A list cannot be multiplied.</source>
        <translation>Une liste ne peut pas être multipliée.</translation>
    </message>
    <message>
        <source>%1 is not a list.</source>
        <translation>%1 n’est pas une liste.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 n’est pas un nombre.</translation>
    </message>
    <message>
        <source>This field holds neither a number nor a list.</source>
        <translation>Ce champ ne contient ni nombre ni liste.</translation>
    </message>
    <message>
        <source>%1 is not a plain number, so nothing is calculated with it.</source>
        <translation>%1 n’est pas un simple nombre&#xa0;: aucun calcul n’est fait.</translation>
    </message>
    <message>
        <source>The result is too large.</source>
        <translation>Le résultat est trop grand.</translation>
    </message>
    <message>
        <source>It had no value, which counts as 0.</source>
        <translation>Il n’avait pas de valeur, ce qui compte pour 0.</translation>
    </message>
    <message>
        <source>Change %1 in bulk</source>
        <translation>Modifier %1 en masse</translation>
    </message>
    <message>
        <source>Change several fields in bulk</source>
        <translation>Modifier plusieurs champs en masse</translation>
    </message>
    <message>
        <source>It has no such field, so it stays as it is.</source>
        <translation>Il n’a pas ce champ et reste donc tel quel.</translation>
    </message>
    <message>
        <source>These have no such field, so they stay as they are.</source>
        <translation>Ceux-ci n’ont pas ce champ et restent donc tels quels.</translation>
    </message>
    <message>
        <source>%1 documents of the type %2</source>
        <translation>%1 documents de type %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not PATH=VALUE, PATH+=VALUE, PATH-=VALUE or PATH*=NUMBER.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas de la forme PATH=VALUE, PATH+=VALUE, PATH-=VALUE ou PATH*=NUMBER.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number such as 1.1 or 110%.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre tel que 1.1 ou 110%.</translation>
    </message>
    <message>
        <source>Working out the changes</source>
        <translation>Calcul des modifications</translation>
    </message>
</context>
<context>
    <name>OptionInputs</name>
    <message>
        <source>Not set</source>
        <translation>Non défini</translation>
    </message>
    <message>
        <source>Nothing to choose yet</source>
        <translation>Rien à choisir pour l’instant</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>The lowest role, owner or anyone. Give two to tell reading from writing: anyone, admin</source>
        <translation>Le rôle minimal, owner ou anyone. Deux valeurs distinguent lecture et écriture&#xa0;: anyone, admin</translation>
    </message>
</context>
<context>
    <name>OwnershipDialog</name>
    <message>
        <source>Ownership</source>
        <translation>Droits d’accès</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message numerus="yes">
        <source>%n document(s)</source>
        <translation>
            <numerusform>%n document</numerusform>
            <numerusform>%n documents</numerusform>
        </translation>
    </message>
    <message>
        <source>Ownership of %1</source>
        <translation>Droits d’accès à %1</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Tout le monde</translation>
    </message>
    <message>
        <source>As the journal</source>
        <translation>Comme le journal</translation>
    </message>
    <message>
        <source>As everyone</source>
        <translation>Comme tout le monde</translation>
    </message>
    <message>
        <source>Game masters own everything. Visitors get what everyone gets, but change nothing.</source>
        <translation>Les MJ possèdent tout. Les visiteurs ont les mêmes droits que tout le monde, mais ne modifient rien.</translation>
    </message>
    <message>
        <source>Change the ownership of %1</source>
        <translation>Modifier les droits d’accès à %1</translation>
    </message>
    <message>
        <source>None: does not see it</source>
        <translation>Aucun&#xa0;: ne le voit pas</translation>
    </message>
    <message>
        <source>Limited: sees its name and image</source>
        <translation>Limité&#xa0;: voit son nom et son image</translation>
    </message>
    <message>
        <source>Observer: reads it, without secrets</source>
        <translation>Observateur&#xa0;: le lit, sans les secrets</translation>
    </message>
    <message>
        <source>Owner: reads and changes it</source>
        <translation>Propriétaire&#xa0;: le lit et le modifie</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1&#xa0;:</translation>
    </message>
</context>
<context>
    <name>PackChooser</name>
    <message>
        <source>&amp;Everything</source>
        <translation>&amp;Tout</translation>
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
        <source>The &amp;users too, without their passwords</source>
        <translation>Les &amp;utilisateurs aussi, sans leurs mots de passe</translation>
    </message>
</context>
<context>
    <name>PackageExport</name>
    <message>
        <source>The package&apos;s own code and styles are not part of the export.</source>
        <translation>Le code et les styles propres au paquet ne font pas partie de l’export.</translation>
    </message>
    <message>
        <source>The packs are not included. Export them as LevelDB into the folder &quot;packs&quot;.</source>
        <translation>Les compendiums ne sont pas inclus. Exportez-les en LevelDB dans le dossier «&#xa0;packs&#xa0;».</translation>
    </message>
    <message>
        <source>Its subtype declares no fields, so Foundry gets no class for this script.</source>
        <translation>Son sous-type ne déclare aucun champ&#xa0;: Foundry ne reçoit donc pas de classe pour ce script.</translation>
    </message>
</context>
<context>
    <name>PackageForm</name>
    <message>
        <source>None: keep it in the world only</source>
        <translation>Aucun&#xa0;: le garder dans le monde seulement</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>&amp;Parcourir…</translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation>Tit&amp;re&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Id:</source>
        <translation>&amp;ID&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Version:</source>
        <translation>&amp;Version&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Folder:</source>
        <translation>&amp;Dossier&#xa0;:</translation>
    </message>
    <message>
        <source>Apply writes the package&apos;s files into this folder.</source>
        <translation>«&#xa0;Appliquer&#xa0;» écrit les fichiers du paquet dans ce dossier.</translation>
    </message>
    <message>
        <source>The Package&apos;s Folder</source>
        <translation>Dossier du paquet</translation>
    </message>
    <message>
        <source>This folder holds a package already.</source>
        <translation>Ce dossier contient déjà un paquet.</translation>
    </message>
    <message>
        <source>This is a file, not a folder.</source>
        <translation>C’est un fichier, pas un dossier.</translation>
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
        <source>Add an Image Folder</source>
        <translation>Ajouter un dossier d’images</translation>
    </message>
    <message>
        <source>The image folders could not be changed.</source>
        <translation>Impossible de modifier les dossiers d’images.</translation>
    </message>
    <message>
        <source>Schemas</source>
        <translation>Schémas</translation>
    </message>
    <message>
        <source>Read &amp;Schemas…</source>
        <translation>Lire les &amp;schémas…</translation>
    </message>
    <message>
        <source>The world keeps a copy of each, which follows its folder. Turning a module off keeps all its documents and values.</source>
        <translation>Le monde garde de chacun une copie, qui suit son dossier. Désactiver un module conserve tous ses documents et ses valeurs.</translation>
    </message>
    <message>
        <source>Model files and scripts</source>
        <translation>Fichiers de modèle et scripts</translation>
    </message>
    <message>
        <source>Model files</source>
        <translation>Fichiers de modèle</translation>
    </message>
    <message>
        <source>Read from its scripts</source>
        <translation>Lus dans ses scripts</translation>
    </message>
    <message>
        <source>Guessed from template.json</source>
        <translation>Déduits de template.json</translation>
    </message>
    <message>
        <source>Guessed from documents</source>
        <translation>Déduits des documents</translation>
    </message>
    <message>
        <source>Run its scripts to get the real types, labels and limits of its fields</source>
        <translation>Exécuter ses scripts pour obtenir les vrais types, libellés et limites de ses champs</translation>
    </message>
    <message>
        <source>Its folder is gone. Add it again from where it is now.</source>
        <translation>Son dossier a disparu. Ajoutez-le de nouveau depuis son emplacement actuel.</translation>
    </message>
    <message>
        <source>It has no scripts that declare fields.</source>
        <translation>Il n’a pas de scripts qui déclarent des champs.</translation>
    </message>
    <message>
        <source>The module could not be turned on or off.</source>
        <translation>Impossible d’activer ou de désactiver le module.</translation>
    </message>
    <message>
        <source>Add &amp;Without Them</source>
        <translation>Ajouter sa&amp;ns les scripts</translation>
    </message>
    <message>
        <source>The schemas could not be read.</source>
        <translation>Impossible de lire les schémas.</translation>
    </message>
    <message>
        <source>Reading schemas</source>
        <translation>Lecture des schémas</translation>
    </message>
    <message>
        <source>The world now has a fresh copy of %1.</source>
        <translation>Le monde a maintenant une copie à jour de %1.</translation>
    </message>
</context>
<context>
    <name>PlanChangesModel</name>
    <message>
        <source>%1 (new)</source>
        <translation>%1 (nouveau)</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Document</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
</context>
<context>
    <name>PlanDialog</name>
    <message>
        <source>&amp;Apply</source>
        <translation>&amp;Appliquer</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Rien n’a été modifié.</translation>
    </message>
</context>
<context>
    <name>PlanRemarksModel</name>
    <message>
        <source>Line %1</source>
        <translation>Ligne %1</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Document</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Cause</translation>
    </message>
</context>
<context>
    <name>PruneDialog</name>
    <message>
        <source>Prune the History</source>
        <translation>Purger l’historique</translation>
    </message>
    <message>
        <source>&amp;Prune…</source>
        <translation>&amp;Purger…</translation>
    </message>
    <message>
        <source>Forget changes &amp;older than</source>
        <translation>&amp;Oublier les modifications de plus de</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Jours</translation>
    </message>
    <message>
        <source> days</source>
        <translation> jours</translation>
    </message>
    <message>
        <source>Pruning makes the world&apos;s file smaller, and changes no document. The changes that it forgets can no longer be undone, their revisions go, and what they deleted leaves the trash for good.</source>
        <translation>La purge réduit le fichier du monde et ne modifie aucun document. Les modifications oubliées ne peuvent plus être annulées, leurs révisions disparaissent, et ce qu’elles ont supprimé quitte définitivement la corbeille.</translation>
    </message>
    <message>
        <source>No change is that old.</source>
        <translation>Aucune modification n’est aussi ancienne.</translation>
    </message>
    <message>
        <source>Forget these for good? This cannot be undone.</source>
        <translation>Les oublier définitivement&#xa0;? Cette action ne peut pas être annulée.</translation>
    </message>
    <message>
        <source>Changes: %L1
Documents in the trash: %L2</source>
        <translation>Modifications&#xa0;: %L1
Documents dans la corbeille&#xa0;: %L2</translation>
    </message>
    <message>
        <source>&amp;Prune</source>
        <translation>&amp;Purger</translation>
    </message>
    <message>
        <source>Forget &amp;all changes</source>
        <translation>Oublier &amp;toutes les modifications</translation>
    </message>
    <message>
        <source>The history was not pruned.</source>
        <translation>L’historique n’a pas été purgé.</translation>
    </message>
    <message>
        <source>The history was pruned, which gave back %1.</source>
        <translation>L’historique a été purgé, ce qui a libéré %1.</translation>
    </message>
</context>
<context>
    <name>PublishJobs</name>
    <message>
        <source>Export to Foundry</source>
        <translation>Exporter vers Foundry</translation>
    </message>
    <message>
        <source>Package:</source>
        <translation>Paquet&#xa0;:</translation>
    </message>
    <message>
        <source>Export JSON Schemas</source>
        <translation>Exporter les schémas JSON</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Rien n’a été exporté.</translation>
    </message>
    <message>
        <source>Wrote %L1 files to %2.</source>
        <translation>Fichiers écrits dans %2&#xa0;: %L1.</translation>
    </message>
    <message>
        <source>These files in %1 have other content, and would be replaced:</source>
        <translation>Ces fichiers de %1 ont un autre contenu et seraient remplacés&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Remplacer</translation>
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
        <source>Importing again updates the documents by id.</source>
        <translation>Une nouvelle importation met à jour les documents d’après leur ID.</translation>
    </message>
    <message>
        <source>A broken file is named, the rest are imported, and the exit status is 1.</source>
        <translation>Un fichier défectueux est signalé, les autres sont importés et le code de sortie est 1.</translation>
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
        <source>This is a folder, not a Sheetsmith world.</source>
        <translation>C’est un dossier, pas un monde Sheetsmith.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ce fichier n’existe pas.</translation>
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
    <message>
        <source>Run the packages&apos; JavaScript in Node.js to read their schemas</source>
        <translation>Exécuter le JavaScript des paquets dans Node.js pour lire leurs schémas</translation>
    </message>
    <message>
        <source>Only list what would be added, changed and removed</source>
        <translation>Seulement lister ce qui serait ajouté, modifié et retiré</translation>
    </message>
    <message>
        <source>Overwrite documents that changed there as well</source>
        <translation>Écraser les documents modifiés aussi là-bas</translation>
    </message>
    <message>
        <source>Replace files that have other content</source>
        <translation>Remplacer les fichiers dont le contenu diffère</translation>
    </message>
    <message>
        <source>Leave documents that changed there as well</source>
        <translation>Laisser les documents modifiés aussi là-bas</translation>
    </message>
    <message>
        <source>Write each pack to DIR, as files or as a database</source>
        <translation>Écrire chaque compendium dans DIR, en fichiers ou en base de données</translation>
    </message>
    <message>
        <source>Write the changes to where each pack was imported from</source>
        <translation>Écrire les modifications là d’où chaque compendium a été importé</translation>
    </message>
    <message>
        <source>Write an installable Foundry module, DIR/ID</source>
        <translation>Écrire un module Foundry installable, DIR/ID</translation>
    </message>
    <message>
        <source>The module&apos;s id: small letters, digits and hyphens</source>
        <translation>L’ID du module&#xa0;: minuscules, chiffres et tirets</translation>
    </message>
    <message>
        <source>Its title</source>
        <translation>Son titre</translation>
    </message>
    <message>
        <source>Its version</source>
        <translation>Sa version</translation>
    </message>
    <message>
        <source>Links among the exported documents point into the module.</source>
        <translation>Les liens entre les documents exportés pointent vers le module.</translation>
    </message>
    <message>
        <source>Write a package&apos;s models as code for Foundry</source>
        <translation>Écrire les modèles d’un paquet sous forme de code pour Foundry</translation>
    </message>
    <message>
        <source>This package, instead of the system</source>
        <translation>Ce paquet, au lieu du système</translation>
    </message>
    <message>
        <source>Write a JSON Schema for each subtype</source>
        <translation>Écrire un schéma JSON pour chaque sous-type</translation>
    </message>
    <message>
        <source>With its derived values and effects</source>
        <translation>Avec ses valeurs dérivées et ses effets</translation>
    </message>
    <message>
        <source>With the documents that its fields refer to, to 10 levels</source>
        <translation>Avec les documents auxquels ses champs font référence, sur 10 niveaux</translation>
    </message>
    <message>
        <source>Give a document another subtype</source>
        <translation>Donner un autre sous-type à un document</translation>
    </message>
    <message>
        <source>Only list what would be dropped, converted and kept</source>
        <translation>Seulement lister ce qui serait abandonné, converti et conservé</translation>
    </message>
    <message>
        <source>TYPE is the new subtype, such as npc or Actor.npc.</source>
        <translation>TYPE est le nouveau sous-type, par exemple npc ou Actor.npc.</translation>
    </message>
    <message>
        <source>Update actors&apos; items from their sources</source>
        <translation>Actualiser les objets des acteurs depuis leurs sources</translation>
    </message>
    <message>
        <source>The items of all actors, instead of UUID</source>
        <translation>Les objets de tous les acteurs, au lieu de UUID</translation>
    </message>
    <message>
        <source>Only list the fields that differ</source>
        <translation>Seulement lister les champs qui diffèrent</translation>
    </message>
    <message>
        <source>Take the source&apos;s values at or below this path</source>
        <translation>Prendre les valeurs de la source à ce chemin et en dessous</translation>
    </message>
    <message>
        <source>Keep the copy&apos;s values at or below this path</source>
        <translation>Conserver les valeurs de la copie à ce chemin et en dessous</translation>
    </message>
    <message>
        <source>Take the source&apos;s value in every clash and question</source>
        <translation>Prendre la valeur de la source à chaque conflit ou doute</translation>
    </message>
    <message>
        <source>Keep the copy&apos;s value in every clash and question</source>
        <translation>Conserver la valeur de la copie à chaque conflit ou doute</translation>
    </message>
    <message>
        <source>UUID is an actor&apos;s item, an actor, or an item whose copies are meant.</source>
        <translation>UUID désigne un objet d’un acteur, un acteur, ou un objet dont on vise les copies.</translation>
    </message>
    <message>
        <source>A clash changed on both sides; a question differs, and its original is not known.</source>
        <translation>Un conflit (clash) a changé des deux côtés&#xa0;; un doute (question) diffère, et son original est inconnu.</translation>
    </message>
    <message>
        <source>Each field that still refers to the document is named on standard error.</source>
        <translation>Chaque champ qui fait encore référence au document est indiqué sur la sortie d’erreur.</translation>
    </message>
    <message>
        <source>Show each language&apos;s coverage, and what it lacks</source>
        <translation>Afficher la couverture de chaque langue et ce qui lui manque</translation>
    </message>
    <message>
        <source>Only this language</source>
        <translation>Seulement cette langue</translation>
    </message>
    <message>
        <source>Without --add, --run-scripts reads the packages that are on again from their folders.</source>
        <translation>Sans --add, --run-scripts relit les paquets activés depuis leurs dossiers.</translation>
    </message>
    <message>
        <source>Take newer packages, and run the migrations that are due</source>
        <translation>Prendre des paquets plus récents et exécuter les migrations en attente</translation>
    </message>
    <message>
        <source>The newer system</source>
        <translation>Le système plus récent</translation>
    </message>
    <message>
        <source>A newer module</source>
        <translation>Un module plus récent</translation>
    </message>
    <message>
        <source>Only show what would change in each document</source>
        <translation>Seulement afficher ce qui changerait dans chaque document</translation>
    </message>
    <message>
        <source>Try again the documents whose migration failed</source>
        <translation>Réessayer les documents dont la migration a échoué</translation>
    </message>
    <message>
        <source>Run a migration again, though it has run</source>
        <translation>Relancer une migration déjà exécutée</translation>
    </message>
    <message>
        <source>Only list the schema versions and what has run</source>
        <translation>Seulement lister les versions de schéma et ce qui a été exécuté</translation>
    </message>
    <message>
        <source>Without --system and --module, the packages are read again from their folders.</source>
        <translation>Sans --system ni --module, les paquets sont relus depuis leurs dossiers.</translation>
    </message>
    <message>
        <source>The exit status is 1 if a document could not be migrated.</source>
        <translation>Le code de sortie est 1 si un document n’a pas pu être migré.</translation>
    </message>
    <message>
        <source>List the world&apos;s backups</source>
        <translation>Lister les sauvegardes du monde</translation>
    </message>
    <message>
        <source>Return the world to a backup</source>
        <translation>Restaurer le monde depuis une sauvegarde</translation>
    </message>
    <message>
        <source>Without BACKUP, it takes the one from before the last migration.</source>
        <translation>Sans BACKUP, celle d’avant la dernière migration est utilisée.</translation>
    </message>
    <message>
        <source>The present state is backed up first.</source>
        <translation>L’état actuel est d’abord sauvegardé.</translation>
    </message>
    <message>
        <source>This refers to %1, which is now deleted.</source>
        <translation>Ceci fait référence à %1, désormais supprimé.</translation>
    </message>
    <message>
        <source>Choose either --force or --keep-theirs.</source>
        <translation>Choisissez soit --force, soit --keep-theirs.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modifier</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>%1, which also changed in %2</source>
        <translation>%1, modifié aussi dans %2</translation>
    </message>
    <message>
        <source>Nothing was written, because documents changed on both sides. Use --force to overwrite them, or --keep-theirs to leave them.</source>
        <translation>Rien n’a été écrit, car des documents ont changé des deux côtés. Utilisez --force pour les écraser, ou --keep-theirs pour les laisser.</translation>
    </message>
    <message>
        <source>What was replaced is kept in %1</source>
        <translation>Ce qui a été remplacé est conservé dans %1</translation>
    </message>
    <message>
        <source>To write: %1, to remove: %2, unchanged: %3</source>
        <translation>À écrire&#xa0;: %1, à retirer&#xa0;: %2, inchangés&#xa0;: %3</translation>
    </message>
    <message>
        <source>Written: %1, removed: %2, unchanged: %3</source>
        <translation>Écrits&#xa0;: %1, retirés&#xa0;: %2, inchangés&#xa0;: %3</translation>
    </message>
    <message>
        <source>The earlier export is kept in %1</source>
        <translation>L’export précédent est conservé dans %1</translation>
    </message>
    <message>
        <source>Packs: %1, documents: %2, links rewritten: %3, files copied: %4</source>
        <translation>Compendiums&#xa0;: %1, documents&#xa0;: %2, liens réécrits&#xa0;: %3, fichiers copiés&#xa0;: %4</translation>
    </message>
    <message>
        <source>--rerun needs a migration&apos;s number, and for a module its id in front: my-module:2.</source>
        <translation>--rerun exige un numéro de migration, précédé pour un module de son ID&#xa0;: my-module:2.</translation>
    </message>
    <message>
        <source>%1 is at schema version %2.</source>
        <translation>%1 est à la version de schéma %2.</translation>
    </message>
    <message>
        <source>%1 changed, %2 failed</source>
        <translation>modifiés&#xa0;: %1, échecs&#xa0;: %2</translation>
    </message>
    <message>
        <source>This would be an error: %1</source>
        <translation>Ce serait une erreur&#xa0;: %1</translation>
    </message>
    <message>
        <source>No migration is due.</source>
        <translation>Aucune migration n’est en attente.</translation>
    </message>
    <message>
        <source>This was a dry run: nothing was written.</source>
        <translation>C’était une simulation&#xa0;: rien n’a été écrit.</translation>
    </message>
    <message>
        <source>There is no backup from before a migration.</source>
        <translation>Il n’y a pas de sauvegarde antérieure à une migration.</translation>
    </message>
    <message>
        <source>Restored: %1</source>
        <translation>Restauré&#xa0;: %1</translation>
    </message>
    <message>
        <source>Nothing was written, since these files have other content: %1. Use --force to replace them.</source>
        <translation>Rien n’a été écrit, car ces fichiers ont un autre contenu&#xa0;: %1. Utilisez --force pour les remplacer.</translation>
    </message>
    <message>
        <source>Wrote %L1 files to %2.</source>
        <translation>Fichiers écrits dans %2&#xa0;: %L1.</translation>
    </message>
    <message>
        <source>No package has the language %1. There are: %2.</source>
        <translation>Aucun paquet n’a la langue %1. Langues présentes&#xa0;: %2.</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>manquant</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>%1 is given to both --take and --keep.</source>
        <translation>%1 est donné à la fois à --take et à --keep.</translation>
    </message>
    <message>
        <source>No copy differs from its source in %1.</source>
        <translation>Aucune copie ne diffère de sa source pour %1.</translation>
    </message>
    <message>
        <source>Copies: %1. Fields taken from the source: %2, kept: %3, open: %4.</source>
        <translation>Copies&#xa0;: %1. Champs pris de la source&#xa0;: %2, conservés&#xa0;: %3, en suspens&#xa0;: %4.</translation>
    </message>
    <message>
        <source>Open fields stay as they are. Decide with --take, --keep, --take-all or --keep-all.</source>
        <translation>Les champs en suspens restent tels quels. Tranchez avec --take, --keep, --take-all ou --keep-all.</translation>
    </message>
    <message>
        <source>Give either UUID or --all.</source>
        <translation>Indiquez soit UUID, soit --all.</translation>
    </message>
    <message>
        <source>Give --take-all or --keep-all, not both.</source>
        <translation>Indiquez --take-all ou --keep-all, pas les deux.</translation>
    </message>
    <message>
        <source>No package has scripts to run in its folder. If one has moved, name the folder with --add.</source>
        <translation>Aucun paquet n’a de scripts à exécuter dans son dossier. Si l’un a été déplacé, indiquez le dossier avec --add.</translation>
    </message>
    <message>
        <source>The text is not valid %1.</source>
        <translation>Le texte n’est pas en %1 valide.</translation>
    </message>
    <message>
        <source>This file was changed outside, or belongs to another package, so it is not written over.</source>
        <translation>Ce fichier a été modifié ailleurs ou appartient à un autre paquet&#xa0;: il n’est pas écrasé.</translation>
    </message>
    <message>
        <source>%1 is not a language code such as de or pt-BR.</source>
        <translation>%1 n’est pas un code de langue comme de ou pt-BR.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Foundry has this database open. Close Foundry, and try again.</source>
        <translation>Cette base est ouverte dans Foundry. Fermez Foundry, puis réessayez.</translation>
    </message>
    <message>
        <source>The world could not note this export, so the next may report conflicts: %1</source>
        <translation>Le monde n’a pas pu noter cet export&#xa0;; le prochain pourrait donc signaler des conflits&#xa0;: %1</translation>
    </message>
    <message>
        <source>Nothing in this world was imported from a place that still exists.</source>
        <translation>Rien dans ce monde n’a été importé d’un emplacement qui existe encore.</translation>
    </message>
    <message>
        <source>%1: not imported from a place that still exists. Use an export instead.</source>
        <translation>%1&#xa0;: non importé d’un emplacement qui existe encore. Faites plutôt un export.</translation>
    </message>
    <message>
        <source>The database reports: %1</source>
        <translation>La base de données signale&#xa0;: %1</translation>
    </message>
    <message>
        <source>The database is damaged: %1</source>
        <translation>La base de données est endommagée&#xa0;: %1</translation>
    </message>
    <message>
        <source>It lists %1, which the database does not have.</source>
        <translation>Il mentionne %1, que la base ne contient pas.</translation>
    </message>
    <message>
        <source>No document lists this record, so it was skipped.</source>
        <translation>Aucun document ne mentionne cet enregistrement&#xa0;: il a été ignoré.</translation>
    </message>
    <message>
        <source>Its file CURRENT is missing.</source>
        <translation>Son fichier CURRENT est manquant.</translation>
    </message>
    <message>
        <source>Its .ldb and .log files are missing.</source>
        <translation>Ses fichiers .ldb et .log sont manquants.</translation>
    </message>
    <message>
        <source>Its file CURRENT names no manifest that it has.</source>
        <translation>Son fichier CURRENT ne désigne aucun manifeste présent.</translation>
    </message>
    <message>
        <source>Its file %1 is cut off.</source>
        <translation>Son fichier %1 est tronqué.</translation>
    </message>
    <message>
        <source>A module cannot hold %1. They were left out.</source>
        <translation>Un module n’accepte pas cette sorte de documents&#xa0;: %1. Ils ont été omis.</translation>
    </message>
    <message>
        <source>There is nothing to put into a module.</source>
        <translation>Il n’y a rien à mettre dans un module.</translation>
    </message>
    <message>
        <source>It links to %1 (%2), which is not in the module.</source>
        <translation>Il renvoie à %1 (%2), qui n’est pas dans le module.</translation>
    </message>
    <message>
        <source>This world has no system. Foundry needs one for packs of actors and items: add it to the world, and export again.</source>
        <translation>Ce monde n’a pas de système. Foundry en exige un pour les compendiums d’acteurs et d’objets&#xa0;: ajoutez-le au monde, puis exportez de nouveau.</translation>
    </message>
    <message>
        <source>%1 cannot be a module&apos;s id. Use small letters, digits and hyphens, as in my-monsters.</source>
        <translation>%1 ne peut pas être l’ID d’un module. Utilisez des minuscules, des chiffres et des tirets, comme dans mes-monstres.</translation>
    </message>
    <message>
        <source>This exists, and is not an earlier export of the module. Choose another id or folder.</source>
        <translation>Ceci existe déjà et n’est pas un export précédent du module. Choisissez un autre ID ou un autre dossier.</translation>
    </message>
    <message>
        <source>The documents need the module %1 for their types. Choose another id.</source>
        <translation>Les documents ont besoin du module %1 pour leurs types. Choisissez un autre ID.</translation>
    </message>
    <message>
        <source>A record has no _id.</source>
        <translation>Un enregistrement n’a pas de _id.</translation>
    </message>
    <message>
        <source>The path of the pack %1 leads outside the package.</source>
        <translation>Le chemin du compendium %1 mène hors du paquet.</translation>
    </message>
    <message>
        <source>The pack %1 is missing: there is nothing at %2.</source>
        <translation>Le compendium %1 est manquant&#xa0;: il n’y a rien à %2.</translation>
    </message>
    <message>
        <source>This belongs to no pack of the manifest, and was skipped.</source>
        <translation>Ceci n’appartient à aucun compendium du manifeste et a été ignoré.</translation>
    </message>
    <message>
        <source>The world uses %1, which was not found beside it.</source>
        <translation>Le monde utilise %1, introuvable à côté de lui.</translation>
    </message>
    <message>
        <source>This is a link to a file outside the folder.</source>
        <translation>C’est un lien vers un fichier hors du dossier.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 n’est pas un nombre.</translation>
    </message>
    <message>
        <source>%1 is neither true nor false.</source>
        <translation>%1 n’est ni true ni false.</translation>
    </message>
    <message>
        <source>%1 is not a single value.</source>
        <translation>%1 n’est pas une valeur unique.</translation>
    </message>
    <message>
        <source>Two entries would have the key %1.</source>
        <translation>Deux entrées auraient la clé %1.</translation>
    </message>
    <message>
        <source>Entry %1 has no %2 to serve as its key.</source>
        <translation>L’entrée %1 n’a pas de %2 pour lui servir de clé.</translation>
    </message>
    <message>
        <source>Entry %1 must hold %2 and nothing else besides its key.</source>
        <translation>L’entrée %1 doit contenir %2 et rien d’autre hormis sa clé.</translation>
    </message>
    <message>
        <source>The entry %1 has no room for its key under %2.</source>
        <translation>L’entrée %1 n’a pas de place pour sa clé sous %2.</translation>
    </message>
    <message>
        <source>Migrate %1 to version %2</source>
        <translation>Migrer %1 vers la version %2</translation>
    </message>
    <message>
        <source>Migration %1 of %2</source>
        <translation>Migration %1 de %2</translation>
    </message>
    <message>
        <source>Documents changed: %1</source>
        <translation>Documents modifiés&#xa0;: %1</translation>
    </message>
    <message>
        <source>Documents left as they were, because their migration fails: %1</source>
        <translation>Documents laissés tels quels, car leur migration échoue&#xa0;: %1</translation>
    </message>
    <message>
        <source>Backup: %1</source>
        <translation>Sauvegarde&#xa0;: %1</translation>
    </message>
    <message>
        <source>Backing up the world</source>
        <translation>Sauvegarde du monde</translation>
    </message>
    <message>
        <source>Migrating documents</source>
        <translation>Migration des documents</translation>
    </message>
    <message>
        <source>%1 is not turned on, or has no migration %2.</source>
        <translation>%1 n’est pas activé, ou n’a pas de migration %2.</translation>
    </message>
    <message>
        <source>This package is older than the world: it has schema version %1, and the world has %2.</source>
        <translation>Ce paquet est plus ancien que le monde&#xa0;: sa version de schéma est %1, celle du monde %2.</translation>
    </message>
    <message>
        <source>A migration cannot change a document&apos;s id, nor its lists of embedded documents.</source>
        <translation>Une migration ne peut modifier ni l’ID d’un document, ni ses listes de documents intégrés.</translation>
    </message>
    <message>
        <source>The value was not moved, because %1 already has one.</source>
        <translation>La valeur n’a pas été déplacée, car %1 en a déjà une.</translation>
    </message>
    <message>
        <source>A key cannot be both a text and a group, and there is %1.</source>
        <translation>Une clé ne peut pas être à la fois un texte et un groupe, et %1 existe déjà.</translation>
    </message>
    <message>
        <source>More than %1 models lie inside one another.</source>
        <translation>Plus de %1 modèles sont imbriqués.</translation>
    </message>
    <message>
        <source>The model has more than %L1 fields, or more than %L2 levels.</source>
        <translation>Le modèle a plus de %L1 champs, ou plus de %L2 niveaux.</translation>
    </message>
    <message>
        <source>Expected the path of a script in this package, but there is no file %1.</source>
        <translation>Attendu&#xa0;: le chemin d’un script de ce paquet. Or le fichier %1 n’existe pas.</translation>
    </message>
    <message>
        <source>A migration&apos;s name starts with its number, as in 1-rename-hp.json.</source>
        <translation>Le nom d’une migration commence par son numéro, comme dans 1-rename-hp.json.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>A folder is in the way of this file.</source>
        <translation>Un dossier occupe l’emplacement de ce fichier.</translation>
    </message>
    <message>
        <source>This world has no system or module that is turned on.</source>
        <translation>Ce monde n’a aucun système ni module activé.</translation>
    </message>
    <message>
        <source>No package %1 is turned on. There are: %2.</source>
        <translation>Aucun paquet %1 n’est activé. Paquets présents&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The folder now holds %1, not %2.</source>
        <translation>Le dossier contient maintenant %1, et non %2.</translation>
    </message>
    <message>
        <source>%1 (hint)</source>
        <translation>%1 (aide)</translation>
    </message>
    <message>
        <source>%1 (placeholder)</source>
        <translation>%1 (texte indicatif)</translation>
    </message>
    <message>
        <source>The package %1 has no folder.</source>
        <translation>Le paquet %1 n’a pas de dossier.</translation>
    </message>
    <message>
        <source>The package&apos;s folder is missing.</source>
        <translation>Le dossier du paquet est introuvable.</translation>
    </message>
    <message>
        <source>The folder now holds another package.</source>
        <translation>Le dossier contient maintenant un autre paquet.</translation>
    </message>
    <message>
        <source>It lacks %1.</source>
        <translation>Il y manque %1.</translation>
    </message>
    <message>
        <source>The English text has no %1.</source>
        <translation>Le texte anglais ne contient pas %1.</translation>
    </message>
    <message>
        <source>The folder for backups cannot be created.</source>
        <translation>Impossible de créer le dossier des sauvegardes.</translation>
    </message>
    <message>
        <source>This is the world itself.</source>
        <translation>C’est le monde lui-même.</translation>
    </message>
    <message numerus="yes">
        <source>The nearest %n reference(s) were filled in. The rest are left as they are, since the limit is %1 documents or %2 MB.</source>
        <translation>
            <numerusform>%n référence, la plus proche, a été résolue. Les autres restent telles quelles, car la limite est de %1 documents ou %2 Mo.</numerusform>
            <numerusform>Les %n références les plus proches ont été résolues. Les autres restent telles quelles, car la limite est de %1 documents ou %2 Mo.</numerusform>
        </translation>
    </message>
    <message>
        <source>References deeper than %1 levels are left as they are.</source>
        <translation>Les références au-delà de %1 niveaux restent telles quelles.</translation>
    </message>
    <message>
        <source>Effect %1</source>
        <translation>Effet %1</translation>
    </message>
    <message>
        <source>Not there</source>
        <translation>Absent</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Présent</translation>
    </message>
    <message>
        <source>%1, with its data</source>
        <translation>%1, avec ses données</translation>
    </message>
    <message numerus="yes">
        <source>Likewise %n more: %1</source>
        <translation>
            <numerusform>De même pour %n autre&#xa0;: %1</numerusform>
            <numerusform>De même pour %n autres&#xa0;: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Broken link: %1 is not in this world.</source>
        <translation>Lien rompu&#xa0;: %1 n’est pas dans ce monde.</translation>
    </message>
    <message>
        <source>Broken link: %1 is not a UUID.</source>
        <translation>Lien rompu&#xa0;: %1 n’est pas un UUID.</translation>
    </message>
    <message>
        <source>Broken link: there is no %1 %2.</source>
        <translation>Lien rompu&#xa0;: %1 %2 n’existe pas.</translation>
    </message>
    <message>
        <source>A migration failed, so the document was left as it was: %1</source>
        <translation>Une migration a échoué&#xa0;; le document est resté tel quel&#xa0;: %1</translation>
    </message>
    <message>
        <source>Its source, %1, is not in this world.</source>
        <translation>Sa source, %1, n’est pas dans ce monde.</translation>
    </message>
    <message>
        <source>Refresh %L1 items</source>
        <translation>Actualiser %L1 objets</translation>
    </message>
    <message>
        <source>Refresh %1</source>
        <translation>Actualiser %1</translation>
    </message>
    <message>
        <source>Only items, and the items of actors, can be refreshed.</source>
        <translation>Seuls les objets, et les objets des acteurs, peuvent être actualisés.</translation>
    </message>
    <message>
        <source>It or its source has changed since the preview.</source>
        <translation>La copie ou sa source a changé depuis l’aperçu.</translation>
    </message>
    <message>
        <source>%1 have no types.</source>
        <translation>Cette sorte de documents n’a pas de types&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It has the type %1 already.</source>
        <translation>Il a déjà le type %1.</translation>
    </message>
    <message>
        <source>There is no type %1. The types are: %2.</source>
        <translation>Le type %1 n’existe pas. Les types sont&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Change the type of %1</source>
        <translation>Changer le type de %1</translation>
    </message>
    <message>
        <source>Migration</source>
        <translation>Migration</translation>
    </message>
    <message>
        <source>Updating the world</source>
        <translation>Mise à jour du monde</translation>
    </message>
    <message>
        <source>The world was left as it is.</source>
        <translation>Le monde est resté tel quel.</translation>
    </message>
    <message>
        <source>Trying the migration</source>
        <translation>Essai de la migration</translation>
    </message>
    <message>
        <source>The migration cannot run.</source>
        <translation>Impossible d’exécuter la migration.</translation>
    </message>
    <message>
        <source>Refresh Items from &amp;Source…</source>
        <translation>&amp;Actualiser les objets depuis la source…</translation>
    </message>
    <message>
        <source>Refresh Copie&amp;s…</source>
        <translation>&amp;Actualiser les copies…</translation>
    </message>
    <message>
        <source>Refresh from &amp;Source…</source>
        <translation>&amp;Actualiser depuis la source…</translation>
    </message>
    <message>
        <source>Refresh from Source</source>
        <translation>Actualiser depuis la source</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>No copy with a source in this world was found.</source>
        <translation>Aucune copie ayant sa source dans ce monde n’a été trouvée.</translation>
    </message>
    <message>
        <source>Nothing to refresh: the copies are up to date.</source>
        <translation>Rien à actualiser&#xa0;: les copies sont à jour.</translation>
    </message>
    <message>
        <source>Done: %1.</source>
        <translation>Fait&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This world has no other type for this document.</source>
        <translation>Ce monde n’a pas d’autre type pour ce document.</translation>
    </message>
    <message>
        <source>Log in, with the password in SHEETSMITH_PASSWORD</source>
        <translation>Se connecter, avec le mot de passe dans SHEETSMITH_PASSWORD</translation>
    </message>
    <message>
        <source>For a game master: see and export only what this user may</source>
        <translation>Pour un MJ&#xa0;: ne voir et n’exporter que ce qui est permis à cet utilisateur</translation>
    </message>
    <message>
        <source>For a File field, the VALUE @poster.png stores that file in the world.</source>
        <translation>Pour un champ File, la VALUE @poster.png stocke ce fichier dans le monde.</translation>
    </message>
    <message>
        <source>TYPE is a kind of document and its subtype, such as Actor.npc, or a collection.</source>
        <translation>TYPE est une sorte de document et son sous-type, comme Actor.npc, ou une collection.</translation>
    </message>
    <message>
        <source>Import files, a system, a module or a Sapling project</source>
        <translation>Importer des fichiers, un système, un module ou un projet Sapling</translation>
    </message>
    <message>
        <source>Put loose files into this pack, or records into this collection</source>
        <translation>Placer les fichiers isolés dans ce compendium, ou les enregistrements dans cette collection</translation>
    </message>
    <message>
        <source>Records come as a JSON array or as JSON Lines, also in MongoDB&apos;s form.</source>
        <translation>Les enregistrements viennent en tableau JSON ou en JSON Lines, y compris au format de MongoDB.</translation>
    </message>
    <message>
        <source>Write records in MongoDB&apos;s form, with $oid and $date</source>
        <translation>Écrire les enregistrements au format de MongoDB, avec $oid et $date</translation>
    </message>
    <message>
        <source>A collection of records becomes one file, in json or jsonl; users only when named.</source>
        <translation>Une collection d’enregistrements devient un fichier json ou jsonl&#xa0;; users seulement si elle est nommée.</translation>
    </message>
    <message>
        <source>Save the file that a File field holds</source>
        <translation>Enregistrer le fichier que contient un champ File</translation>
    </message>
    <message>
        <source>Replace a file that is there</source>
        <translation>Remplacer un fichier existant</translation>
    </message>
    <message>
        <source>TARGET is a file or a folder; without it, the current folder.</source>
        <translation>TARGET est un fichier ou un dossier&#xa0;; par défaut, le dossier courant.</translation>
    </message>
    <message>
        <source>List the subtypes, their labels, and the collections</source>
        <translation>Lister les sous-types, leurs libellés et les collections</translation>
    </message>
    <message>
        <source>There is no file here.</source>
        <translation>Il n’y a pas de fichier ici.</translation>
    </message>
    <message>
        <source>A file of this name exists already. To replace it, give --force.</source>
        <translation>Un fichier de ce nom existe déjà. Pour le remplacer, indiquez --force.</translation>
    </message>
    <message>
        <source>--mongo needs the format json or jsonl.</source>
        <translation>--mongo exige le format json ou jsonl.</translation>
    </message>
    <message>
        <source>The path of a file must follow the @.</source>
        <translation>Le @ doit être suivi du chemin d’un fichier.</translation>
    </message>
    <message>
        <source>There is no user &quot;%1&quot;.</source>
        <translation>L’utilisateur «&#xa0;%1&#xa0;» n’existe pas.</translation>
    </message>
    <message>
        <source>There is no collection %1, and strict mode allows only those that have a model.</source>
        <translation>La collection %1 n’existe pas, et le mode strict n’autorise que celles qui ont un modèle.</translation>
    </message>
    <message>
        <source>There is no collection &quot;%1&quot;.</source>
        <translation>Il n’y a pas de collection «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>(collection)</source>
        <translation>(collection)</translation>
    </message>
    <message>
        <source>(collection without a model)</source>
        <translation>(collection sans modèle)</translation>
    </message>
    <message>
        <source>The library for passwords does not start.</source>
        <translation>La bibliothèque des mots de passe ne démarre pas.</translation>
    </message>
    <message>
        <source>The user or the password is wrong.</source>
        <translation>L’utilisateur ou le mot de passe est incorrect.</translation>
    </message>
    <message>
        <source>There is not enough memory to store the password.</source>
        <translation>La mémoire est insuffisante pour enregistrer le mot de passe.</translation>
    </message>
    <message>
        <source>Copying documents</source>
        <translation>Copie des documents</translation>
    </message>
    <message>
        <source>Records can be exported only as JSON or JSON Lines. Left out: %1.</source>
        <translation>Les enregistrements ne s’exportent qu’en JSON ou JSON Lines. Omis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>JSON Lines is only for records, so Foundry&apos;s documents were left out.</source>
        <translation>JSON Lines est réservé aux enregistrements&#xa0;; les documents de Foundry ont été omis.</translation>
    </message>
    <message>
        <source>The world&apos;s own sources are here. Export what a player sees to another folder.</source>
        <translation>Les sources du monde se trouvent ici. Exportez ce que voit un joueur vers un autre dossier.</translation>
    </message>
    <message>
        <source>%1 holds records, which Foundry cannot read. Export them as JSON or JSON Lines.</source>
        <translation>%1 contient des enregistrements, que Foundry ne sait pas lire. Exportez-les en JSON ou JSON Lines.</translation>
    </message>
    <message>
        <source>%1 has no plain value, and was kept as it is.</source>
        <translation>%1 n’a pas de valeur simple et a été conservé tel quel.</translation>
    </message>
    <message>
        <source>Expected one of %1, but found %2.</source>
        <translation>Attendu&#xa0;: une valeur parmi %1. Trouvé&#xa0;: %2.</translation>
    </message>
    <message>
        <source>A model file holds an object, not %1.</source>
        <translation>Un fichier de modèle contient un objet, et non %1.</translation>
    </message>
    <message>
        <source>%1 is no name for a collection.</source>
        <translation>%1 n’est pas un nom de collection valide.</translation>
    </message>
    <message>
        <source>The value must be unique, but %1 has %2 already.</source>
        <translation>La valeur doit être unique, mais %1 a déjà %2.</translation>
    </message>
    <message>
        <source>There is no record %1 in %2.</source>
        <translation>Il n’y a pas d’enregistrement %1 dans %2.</translation>
    </message>
    <message>
        <source>It cannot be deleted while the required field %1 of %2 points at it.</source>
        <translation>Impossible de le supprimer tant que le champ requis %1 de %2 pointe vers lui.</translation>
    </message>
    <message>
        <source>A record stays in its collection.</source>
        <translation>Un enregistrement reste dans sa collection.</translation>
    </message>
    <message>
        <source>It has parts that you may not see or change, so only a game master may move it there.</source>
        <translation>Il a des parties que vous n’avez pas le droit de voir ou de modifier&#xa0;: seul un MJ peut le déplacer à cet endroit.</translation>
    </message>
    <message>
        <source>An id may not be empty or hold a dot.</source>
        <translation>Un ID ne peut ni être vide ni contenir un point.</translation>
    </message>
    <message>
        <source>In strict mode, the collection %1 needs a model.</source>
        <translation>En mode strict, la collection %1 exige un modèle.</translation>
    </message>
    <message>
        <source>The world does not have the content of the file %1.</source>
        <translation>Le monde n’a pas le contenu du fichier %1.</translation>
    </message>
    <message>
        <source>The file is larger than %1.</source>
        <translation>Le fichier dépasse %1.</translation>
    </message>
    <message>
        <source>%1 is not a plain name of a file.</source>
        <translation>%1 n’est pas un simple nom de fichier.</translation>
    </message>
    <message>
        <source>This does not describe the content of the file %1.</source>
        <translation>Ceci ne décrit pas le contenu du fichier %1.</translation>
    </message>
    <message>
        <source>The last game master cannot be removed, nor given another role.</source>
        <translation>Le dernier MJ ne peut ni être retiré ni changer de rôle.</translation>
    </message>
    <message>
        <source>The last game master who has a password cannot be removed, nor given another role.</source>
        <translation>Le dernier MJ doté d’un mot de passe ne peut ni être retiré ni changer de rôle.</translation>
    </message>
    <message>
        <source>Undo in part</source>
        <translation>Annuler en partie</translation>
    </message>
    <message>
        <source>Redo in part</source>
        <translation>Rétablir en partie</translation>
    </message>
    <message>
        <source>What you may not see was left as it is.</source>
        <translation>Ce que vous n’avez pas le droit de voir est resté tel quel.</translation>
    </message>
    <message>
        <source>CSV and TSV: what the rows are, as Item.weapon</source>
        <translation>CSV et TSV&#xa0;: ce que sont les lignes, comme Item.weapon</translation>
    </message>
    <message>
        <source>CSV and TSV: the field of a column; without PATH it is left out</source>
        <translation>CSV et TSV&#xa0;: le champ d’une colonne&#xa0;; sans PATH, elle est omise</translation>
    </message>
    <message>
        <source>CSV and TSV: the decimal sign, where the file does not show it</source>
        <translation>CSV et TSV&#xa0;: le séparateur décimal, si le fichier ne l’indique pas</translation>
    </message>
    <message>
        <source>CSV and TSV: only list what would be added and changed</source>
        <translation>CSV et TSV&#xa0;: seulement lister ce qui serait ajouté et modifié</translation>
    </message>
    <message>
        <source>CSV and TSV: only documents of this type</source>
        <translation>CSV et TSV&#xa0;: seulement les documents de ce type</translation>
    </message>
    <message>
        <source>CSV and TSV: only documents that pass this filter</source>
        <translation>CSV et TSV&#xa0;: seulement les documents qui correspondent à ce filtre</translation>
    </message>
    <message>
        <source>CSV and TSV: only these fields, with commas between them</source>
        <translation>CSV et TSV&#xa0;: seulement ces champs, séparés par des virgules</translation>
    </message>
    <message>
        <source>CSV and TSV: with comma, as Excel expects in much of Europe</source>
        <translation>CSV et TSV&#xa0;: avec comma, comme Excel l’attend souvent en Europe</translation>
    </message>
    <message>
        <source>Only documents that pass this filter, such as &apos;system.level &gt;= 5&apos;</source>
        <translation>Seulement les documents qui correspondent à ce filtre, comme &apos;system.level &gt;= 5&apos;</translation>
    </message>
    <message>
        <source>Replace words in names and text, never in markup</source>
        <translation>Remplacer des mots dans les noms et le texte, jamais dans le balisage</translation>
    </message>
    <message>
        <source>Only in names, or only in text</source>
        <translation>Seulement dans les noms, ou seulement dans le texte</translation>
    </message>
    <message>
        <source>Tell capitals from small letters</source>
        <translation>Distinguer majuscules et minuscules</translation>
    </message>
    <message>
        <source>Find only whole words</source>
        <translation>Ne rechercher que des mots entiers</translation>
    </message>
    <message>
        <source>FIND is a regular expression, and $1 stands for its first group</source>
        <translation>FIND est une expression régulière, et $1 représente son premier groupe</translation>
    </message>
    <message>
        <source>Only list what would change</source>
        <translation>Seulement lister ce qui changerait</translation>
    </message>
    <message>
        <source>Set, add to or multiply fields of many documents</source>
        <translation>Définir, augmenter ou multiplier des champs de nombreux documents</translation>
    </message>
    <message>
        <source>Remove this key</source>
        <translation>Retirer cette clé</translation>
    </message>
    <message>
        <source>How to round what is calculated</source>
        <translation>Comment arrondir ce qui est calculé</translation>
    </message>
    <message>
        <source>CHANGE is PATH=VALUE, PATH+=AMOUNT, PATH-=AMOUNT or PATH*=AMOUNT, as in system.hp.max+=10%.</source>
        <translation>CHANGE est PATH=VALUE, PATH+=AMOUNT, PATH-=AMOUNT ou PATH*=AMOUNT, comme dans system.hp.max+=10%.</translation>
    </message>
    <message>
        <source>On a set or list, += adds an entry and -= takes it out.</source>
        <translation>Sur un ensemble ou une liste, += ajoute une entrée et -= la retire.</translation>
    </message>
    <message>
        <source>List a document&apos;s revisions and what each changed</source>
        <translation>Lister les révisions d’un document et ce que chacune a modifié</translation>
    </message>
    <message>
        <source>Make it what it was in this revision, as a new change</source>
        <translation>Le ramener à cette révision, par une nouvelle modification</translation>
    </message>
    <message>
        <source>List the deleted documents</source>
        <translation>Lister les documents supprimés</translation>
    </message>
    <message>
        <source>Print this one as JSON</source>
        <translation>Afficher celui-ci en JSON</translation>
    </message>
    <message>
        <source>Bring this one back, and print its UUID</source>
        <translation>Restaurer celui-ci et afficher son UUID</translation>
    </message>
    <message>
        <source>Empty the trash</source>
        <translation>Vider la corbeille</translation>
    </message>
    <message>
        <source>Forget old changes, and shrink the world file</source>
        <translation>Oublier les anciennes modifications et réduire le fichier du monde</translation>
    </message>
    <message>
        <source>The changes that are older than this</source>
        <translation>Les modifications plus anciennes que cela</translation>
    </message>
    <message>
        <source>All changes</source>
        <translation>Toutes les modifications</translation>
    </message>
    <message>
        <source>Do it; without this, only say what would go</source>
        <translation>Le faire&#xa0;; sinon, seulement indiquer ce qui disparaîtrait</translation>
    </message>
    <message>
        <source>What those changes deleted leaves the trash for good. Pruning cannot be undone.</source>
        <translation>Ce que ces modifications ont supprimé quitte définitivement la corbeille. La purge ne peut pas être annulée.</translation>
    </message>
    <message>
        <source>Mend the problems that have a plain fix</source>
        <translation>Corriger les problèmes qui ont une correction simple</translation>
    </message>
    <message>
        <source>Only this fix: cast, reset, drop or relink</source>
        <translation>Seulement cette correction&#xa0;: cast, reset, drop ou relink</translation>
    </message>
    <message>
        <source>All fixes together are one step, which undo takes back.</source>
        <translation>Toutes les corrections forment une seule étape, que la commande undo annule.</translation>
    </message>
    <message>
        <source>--round takes nearest, down, up or none.</source>
        <translation>--round accepte nearest, down, up ou none.</translation>
    </message>
    <message>
        <source>--remove needs a path.</source>
        <translation>--remove exige un chemin.</translation>
    </message>
    <message>
        <source>Give a CHANGE, such as system.hp.max+=10%, or --remove.</source>
        <translation>Indiquez un CHANGE, comme system.hp.max+=10%, ou --remove.</translation>
    </message>
    <message>
        <source>--%1 is empty.</source>
        <translation>--%1 est vide.</translation>
    </message>
    <message>
        <source>Say which documents to change, with --type, --pack, --search or --where.</source>
        <translation>Indiquez les documents à modifier, avec --type, --pack, --search ou --where.</translation>
    </message>
    <message>
        <source>No document matches.</source>
        <translation>Aucun document ne correspond.</translation>
    </message>
    <message>
        <source>Import CSV and TSV files apart from the others.</source>
        <translation>Importez les fichiers CSV et TSV séparément des autres.</translation>
    </message>
    <message>
        <source>--only: there is no fix “%1”. The fixes are: %2.</source>
        <translation>--only&#xa0;: il n’y a pas de correction «&#xa0;%1&#xa0;». Les corrections sont&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Problems without a plain fix: %1. The command validate lists them.</source>
        <translation>Problèmes sans correction simple&#xa0;: %1. La commande validate les liste.</translation>
    </message>
    <message>
        <source>--%1 needs a whole number, but found &quot;%2&quot;.</source>
        <translation>--%1 exige un nombre entier, mais «&#xa0;%2&#xa0;» a été trouvé.</translation>
    </message>
    <message>
        <source>added</source>
        <translation>ajouté</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>retiré</translation>
    </message>
    <message>
        <source>It is not in the trash.</source>
        <translation>Il n’est pas dans la corbeille.</translation>
    </message>
    <message>
        <source>Give only one of --show, --restore and --empty.</source>
        <translation>N’indiquez qu’une des options --show, --restore et --empty.</translation>
    </message>
    <message>
        <source>Give either --older-than DAYS or --all.</source>
        <translation>Indiquez soit --older-than DAYS, soit --all.</translation>
    </message>
    <message>
        <source>Changes: %1, documents in the trash: %2</source>
        <translation>Modifications&#xa0;: %1, documents dans la corbeille&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1, stored files: %2, space given back: %3</source>
        <translation>%1, fichiers stockés&#xa0;: %2, espace libéré&#xa0;: %3</translation>
    </message>
    <message>
        <source>Nothing was pruned. With --yes these go for good.</source>
        <translation>Rien n’a été purgé. Avec --yes, tout cela disparaît définitivement.</translation>
    </message>
    <message>
        <source>Documents changed: %1, created: %2, unchanged: %3. Refusals: %4.</source>
        <translation>Documents modifiés&#xa0;: %1, créés&#xa0;: %2, inchangés&#xa0;: %3. Refus&#xa0;: %4.</translation>
    </message>
    <message>
        <source>--only takes names or text.</source>
        <translation>--only accepte names ou text.</translation>
    </message>
    <message>
        <source>--decimal takes point or comma.</source>
        <translation>--decimal accepte point ou comma.</translation>
    </message>
    <message>
        <source>There is no field %1.</source>
        <translation>Il n’y a pas de champ %1.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it fits %2.</source>
        <translation>%1 est ambigu&#xa0;: cela correspond à %2.</translation>
    </message>
    <message>
        <source>--map takes a heading and its field, as in --map Cost=system.price.</source>
        <translation>--map attend un en-tête et son champ, comme dans --map Cost=system.price.</translation>
    </message>
    <message>
        <source>No column has the heading %1.</source>
        <translation>Aucune colonne n’a l’en-tête %1.</translation>
    </message>
    <message>
        <source>No document was chosen, so no file was written.</source>
        <translation>Aucun document n’a été choisi&#xa0;: aucun fichier n’a été écrit.</translation>
    </message>
    <message>
        <source>--%1 is only for CSV and TSV.</source>
        <translation>--%1 ne vaut que pour CSV et TSV.</translation>
    </message>
    <message>
        <source>This was changed after the preview was made, so nothing was applied.</source>
        <translation>Ceci a été modifié depuis l’aperçu&#xa0;: rien n’a été appliqué.</translation>
    </message>
    <message>
        <source>There is nothing to find.</source>
        <translation>Il n’y a rien à rechercher.</translation>
    </message>
    <message>
        <source>The regular expression is wrong at character %1: %2</source>
        <translation>L’expression régulière est incorrecte au caractère %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Replace &quot;%1&quot;</source>
        <translation>Remplacer «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Recherche en cours</translation>
    </message>
    <message>
        <source>Reading the history</source>
        <translation>Lecture de l’historique</translation>
    </message>
    <message>
        <source>Shrinking the file</source>
        <translation>Réduction du fichier</translation>
    </message>
    <message>
        <source>The history was pruned, but the file could not be shrunk: %1</source>
        <translation>L’historique a été purgé, mais le fichier n’a pas pu être réduit&#xa0;: %1</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Ajouté</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Retiré</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Modifié</translation>
    </message>
    <message>
        <source>It cannot return to the folder that it was in, so it stays where it is.</source>
        <translation>Il ne peut pas retourner dans son ancien dossier et reste donc où il est.</translation>
    </message>
    <message>
        <source>Oldest version</source>
        <translation>Version la plus ancienne</translation>
    </message>
    <message>
        <source>It has no revision %1.</source>
        <translation>Il n’a pas de révision %1.</translation>
    </message>
    <message>
        <source>Revision %1 removed it, so there is nothing to restore.</source>
        <translation>La révision %1 l’a retiré&#xa0;: il n’y a rien à restaurer.</translation>
    </message>
    <message>
        <source>Restore a revision of %1</source>
        <translation>Restaurer une révision de %1</translation>
    </message>
    <message>
        <source>Restoring</source>
        <translation>Restauration en cours</translation>
    </message>
    <message>
        <source>Only a game master, or whoever deleted it, may restore it.</source>
        <translation>Seul un MJ, ou la personne qui l’a supprimé, peut le restaurer.</translation>
    </message>
    <message>
        <source>Its folder is gone, so it is in none now.</source>
        <translation>Son dossier n’existe plus&#xa0;: il n’est plus dans aucun dossier.</translation>
    </message>
    <message>
        <source>The document that held it is gone. Restore that first.</source>
        <translation>Le document qui le contenait n’existe plus. Restaurez d’abord celui-là.</translation>
    </message>
    <message>
        <source>The document that held it is gone, so it is among the world&apos;s own documents now.</source>
        <translation>Le document qui le contenait n’existe plus&#xa0;: il est désormais parmi les documents propres au monde.</translation>
    </message>
    <message>
        <source>Its pack is gone, so it is among the world&apos;s own documents now.</source>
        <translation>Son compendium n’existe plus&#xa0;: il est désormais parmi les documents propres au monde.</translation>
    </message>
    <message>
        <source>Another document has its id now, so it has a new one.</source>
        <translation>Un autre document a désormais son identifiant&#xa0;: il en a reçu un nouveau.</translation>
    </message>
    <message>
        <source>Something else has taken its place.</source>
        <translation>Autre chose a pris sa place.</translation>
    </message>
    <message>
        <source>It is no longer yours, so only a game master may restore it.</source>
        <translation>Il ne vous appartient plus&#xa0;: seul un MJ peut le restaurer.</translation>
    </message>
    <message>
        <source>It clashes with what the world holds now, so only a game master may restore it.</source>
        <translation>Il entre en conflit avec le contenu actuel du monde&#xa0;: seul un MJ peut le restaurer.</translation>
    </message>
    <message>
        <source>Restore %1 from the trash</source>
        <translation>Restaurer %1 depuis la corbeille</translation>
    </message>
    <message>
        <source>This version is older than a migration, so some of its fields may not suit the model.</source>
        <translation>Cette version est antérieure à une migration&#xa0;: certains de ses champs peuvent ne pas convenir au modèle.</translation>
    </message>
    <message>
        <source>Failed migrations</source>
        <translation>Migrations en échec</translation>
    </message>
    <message>
        <source>Documents with a wrong type, id or content</source>
        <translation>Documents au type, à l’identifiant ou au contenu incorrect</translation>
    </message>
    <message>
        <source>Values that their field does not allow</source>
        <translation>Valeurs que leur champ n’autorise pas</translation>
    </message>
    <message>
        <source>Required values that are missing</source>
        <translation>Valeurs obligatoires manquantes</translation>
    </message>
    <message>
        <source>Rules, scripts and effects that fail</source>
        <translation>Règles, scripts et effets en échec</translation>
    </message>
    <message>
        <source>Broken links</source>
        <translation>Liens rompus</translation>
    </message>
    <message>
        <source>Values that need converting</source>
        <translation>Valeurs à convertir</translation>
    </message>
    <message>
        <source>Keys that the model does not store</source>
        <translation>Clés que le modèle n’enregistre pas</translation>
    </message>
    <message>
        <source>Older data, which the system converts on loading</source>
        <translation>Données anciennes, que le système convertit au chargement</translation>
    </message>
    <message>
        <source>Convert…</source>
        <translation>Convertir…</translation>
    </message>
    <message>
        <source>Reset…</source>
        <translation>Réinitialiser…</translation>
    </message>
    <message>
        <source>Drop…</source>
        <translation>Retirer…</translation>
    </message>
    <message>
        <source>Relink…</source>
        <translation>Relier…</translation>
    </message>
    <message>
        <source>Fix problems</source>
        <translation>Corriger des problèmes</translation>
    </message>
    <message>
        <source>Working out the fixes</source>
        <translation>Calcul des corrections</translation>
    </message>
    <message>
        <source>%1 is a date, not a number. A spreadsheet makes dates of 1/2 and 1.5; type the number again with its own decimal sign.</source>
        <translation>%1 est une date, pas un nombre. Un tableur transforme 1/2 et 1.5 en dates&#xa0;; ressaisissez le nombre avec le séparateur décimal du tableur.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: its separator may mark decimals or thousands. Write %2 or %3.</source>
        <translation>%1 est ambigu&#xa0;: son séparateur peut marquer les décimales ou les milliers. Écrivez %2 ou %3.</translation>
    </message>
    <message>
        <source>Saving has turned characters of this text into question marks. Save the file as &quot;CSV UTF-8&quot;, which has them all.</source>
        <translation>L’enregistrement a changé des caractères de ce texte en points d’interrogation. Enregistrez le fichier en «&#xa0;CSV UTF-8&#xa0;», qui les contient tous.</translation>
    </message>
    <message>
        <source>The quotation mark that opens cell %1 of this row is never closed.</source>
        <translation>Le guillemet qui ouvre la cellule %1 de cette ligne n’est jamais refermé.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it names the types %2. Write one of these instead.</source>
        <translation>%1 est ambigu&#xa0;: cela désigne les types %2. Écrivez plutôt l’un d’eux.</translation>
    </message>
    <message>
        <source>The file does not say what its rows are. Give their type, as with --type Item.weapon.</source>
        <translation>Le fichier n’indique pas ce que sont ses lignes. Donnez leur type, par exemple avec --type Item.weapon.</translation>
    </message>
    <message>
        <source>Reading the headings</source>
        <translation>Lecture des en-têtes</translation>
    </message>
    <message>
        <source>This is a workbook. Save its sheet as &quot;CSV UTF-8&quot;, and import that file.</source>
        <translation>Ceci est un classeur. Enregistrez sa feuille en «&#xa0;CSV UTF-8&#xa0;» et importez ce fichier.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>Ce n’est pas un fichier texte.</translation>
    </message>
    <message>
        <source>This line is in another encoding than the rest. Save the file as &quot;CSV UTF-8&quot;.</source>
        <translation>Cette ligne n’a pas le même encodage que le reste. Enregistrez le fichier en «&#xa0;CSV UTF-8&#xa0;».</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>Writing rows</source>
        <translation>Écriture des lignes</translation>
    </message>
    <message>
        <source>Finding the columns</source>
        <translation>Recherche des colonnes</translation>
    </message>
    <message>
        <source>Reading the documents</source>
        <translation>Lecture des documents</translation>
    </message>
    <message>
        <source>None of these documents has such a field.</source>
        <translation>Aucun de ces documents n’a ce champ.</translation>
    </message>
    <message>
        <source>A visitor</source>
        <translation>Un visiteur</translation>
    </message>
    <message>
        <source>A deleted user</source>
        <translation>Un utilisateur supprimé</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>The world is damaged, and there is no sound backup of it.</source>
        <translation>Le monde est endommagé, et il n’en existe aucune sauvegarde intacte.</translation>
    </message>
    <message>
        <source>The damaged file is kept as %1</source>
        <translation>Le fichier endommagé est conservé sous %1</translation>
    </message>
    <message>
        <source>No backup could be made: %1</source>
        <translation>Aucune sauvegarde n’a pu être faite&#xa0;: %1</translation>
    </message>
    <message>
        <source>The newest sound backup is from %1. &quot;sheetsmith restore %2&quot; returns to it, and keeps the damaged file.</source>
        <translation>La dernière sauvegarde intacte date du %1. «&#xa0;sheetsmith restore %2&#xa0;» y revient et conserve le fichier endommagé.</translation>
    </message>
    <message>
        <source>Make one now, and print its path</source>
        <translation>En faire une maintenant et afficher son chemin</translation>
    </message>
    <message>
        <source>A damaged world takes the newest sound backup instead, and its file is kept beside it.</source>
        <translation>Un monde endommagé reprend plutôt la dernière sauvegarde intacte, et son fichier est conservé à côté.</translation>
    </message>
    <message>
        <source>Print the man page, or the completion for a shell</source>
        <translation>Afficher la page de manuel, ou la complétion pour un shell</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>Il n’y a pas assez de mémoire pour cela.</translation>
    </message>
    <message>
        <source>Documents with errors, which `validate` lists: %1</source>
        <translation>Documents avec des erreurs, que `validate` liste&#xa0;: %1</translation>
    </message>
    <message>
        <source>The keys that lead to one value are longer than %L1 characters.</source>
        <translation>Les clés qui mènent à une valeur dépassent %L1 caractères.</translation>
    </message>
    <message>
        <source>The paths of all values together are longer than %L1 characters.</source>
        <translation>Les chemins de toutes les valeurs dépassent ensemble %L1 caractères.</translation>
    </message>
    <message>
        <source>The data has more than %L1 values.</source>
        <translation>Les données comptent plus de %L1 valeurs.</translation>
    </message>
    <message>
        <source>The file has more than %L1 records.</source>
        <translation>Le fichier compte plus de %L1 enregistrements.</translation>
    </message>
    <message>
        <source>it holds a null character.</source>
        <translation>il contient un caractère nul.</translation>
    </message>
    <message>
        <source>An export or write-back was interrupted, and has now been finished.</source>
        <translation>Une opération d’export ou de réécriture avait été interrompue&#xa0;; elle est maintenant terminée.</translation>
    </message>
    <message>
        <source>This was left as it is; write it again. %1</source>
        <translation>Ceci est resté tel quel&#xa0;; écrivez-le de nouveau. %1</translation>
    </message>
    <message>
        <source>What was to be written there is gone.</source>
        <translation>Ce qui devait y être écrit a disparu.</translation>
    </message>
    <message>
        <source>It has changed since.</source>
        <translation>Cela a changé depuis.</translation>
    </message>
    <message>
        <source>Waiting for another export of this world</source>
        <translation>En attente d’un autre export de ce monde</translation>
    </message>
    <message>
        <source>The database holds more than %L1 MB, or more than %L2 records.</source>
        <translation>La base de données contient plus de %L1 Mo, ou plus de %L2 enregistrements.</translation>
    </message>
    <message>
        <source>The text holds half of a Unicode surrogate pair.</source>
        <translation>Le texte contient la moitié d’une paire de substitution Unicode.</translation>
    </message>
    <message>
        <source>%1 becomes %2, which is not the same amount.</source>
        <translation>%1 devient %2, ce qui n’est pas la même quantité.</translation>
    </message>
    <message>
        <source>There is no role %1, so this admits only game masters. The roles are: %2.</source>
        <translation>Le rôle %1 n’existe pas&#xa0;; seuls les MJ sont donc admis. Les rôles sont&#xa0;: %2.</translation>
    </message>
    <message>
        <source>No package declares %1 and no document has it, so its steps change nothing.</source>
        <translation>Aucun paquet ne déclare %1 et aucun document n’a ce type&#xa0;; ses étapes ne changent donc rien.</translation>
    </message>
    <message>
        <source>The script still names %1, which the model no longer has.</source>
        <translation>Le script mentionne encore %1, que le modèle n’a plus.</translation>
    </message>
    <message>
        <source>The scripts register no model for it.</source>
        <translation>Les scripts n’enregistrent aucun modèle pour ce type.</translation>
    </message>
    <message>
        <source>The table has more than %L1 rows, %L2 columns or %L3 cells.</source>
        <translation>Le tableau compte plus de %L1 lignes, %L2 colonnes ou %L3 cellules.</translation>
    </message>
    <message>
        <source>There is too little room on the disk.</source>
        <translation>Il n’y a pas assez de place sur le disque.</translation>
    </message>
    <message>
        <source>Another program has this world open. Close it there first.</source>
        <translation>Ce monde est ouvert dans un autre programme. Fermez-le d’abord dans celui-ci.</translation>
    </message>
    <message>
        <source>Packages</source>
        <translation>Paquets</translation>
    </message>
    <message>
        <source>The package was taken.</source>
        <translation>Le paquet a été intégré.</translation>
    </message>
</context>
<context>
    <name>ReaderProcess</name>
    <message>
        <source>The link %1 leads out of the package.</source>
        <translation>Le lien %1 mène hors du paquet.</translation>
    </message>
    <message>
        <source>The folder %1 is gone.</source>
        <translation>Le dossier %1 a disparu.</translation>
    </message>
    <message>
        <source>The path %1 has a * in it.</source>
        <translation>Le chemin %1 contient un *.</translation>
    </message>
    <message>
        <source>No temporary folder could be made: %1</source>
        <translation>Impossible de créer un dossier temporaire&#xa0;: %1</translation>
    </message>
    <message>
        <source>The scripts needed more than %1 MB of memory.</source>
        <translation>Les scripts ont demandé plus de %1 Mo de mémoire.</translation>
    </message>
    <message>
        <source>Node.js ended with status %1.</source>
        <translation>Node.js s’est terminé avec le code %1.</translation>
    </message>
    <message>
        <source>The scripts gave more than %1 MB of schemas.</source>
        <translation>Les scripts ont produit plus de %1 Mo de schémas.</translation>
    </message>
    <message>
        <source>The scripts did not finish within %1 s.</source>
        <translation>Les scripts ne se sont pas terminés en %1 s.</translation>
    </message>
    <message>
        <source>Node.js could not be started: %1</source>
        <translation>Impossible de lancer Node.js&#xa0;: %1</translation>
    </message>
    <message>
        <source>Reading the schemas of %1</source>
        <translation>Lecture des schémas de %1</translation>
    </message>
    <message>
        <source>The scripts gave no usable answer: %1</source>
        <translation>Les scripts n’ont pas donné de réponse exploitable&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>RecordDialog</name>
    <message>
        <source>New Record in %1</source>
        <translation>Nouvel enregistrement dans %1</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Créer</translation>
    </message>
    <message>
        <source>Required: %1</source>
        <translation>Obligatoire&#xa0;: %1</translation>
    </message>
    <message>
        <source>This value cannot be stored.</source>
        <translation>Cette valeur ne peut pas être enregistrée.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The copy needs a value of its own for: %1</source>
        <translation>La copie a besoin de sa propre valeur pour&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>RecoveryDialog</name>
    <message>
        <source>Checking the backups</source>
        <translation>Vérification des sauvegardes</translation>
    </message>
    <message>
        <source>There is no sound backup of this world. Its file is left as it is.</source>
        <translation>Il n’existe aucune sauvegarde intacte de ce monde. Son fichier reste tel quel.</translation>
    </message>
    <message>
        <source>Restoring the backup</source>
        <translation>Restauration de la sauvegarde</translation>
    </message>
    <message>
        <source>The backup could not be restored.</source>
        <translation>Impossible de restaurer la sauvegarde.</translation>
    </message>
    <message>
        <source>The backup is restored. The damaged file is kept as
%1</source>
        <translation>La sauvegarde est restaurée. Le fichier endommagé est conservé sous
%1</translation>
    </message>
    <message>
        <source>Damaged World</source>
        <translation>Monde endommagé</translation>
    </message>
    <message>
        <source>The world “%1” is damaged.

Its newest sound backup is from %2. Restoring it takes back all later changes. The damaged file is kept beside it.</source>
        <translation>Le monde «&#xa0;%1&#xa0;» est endommagé.

Sa dernière sauvegarde intacte date du %2. La restaurer annule toutes les modifications ultérieures. Le fichier endommagé est conservé à côté.</translation>
    </message>
    <message>
        <source>&amp;Restore the Backup</source>
        <translation>&amp;Restaurer la sauvegarde</translation>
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
    <name>RefreshDialog</name>
    <message>
        <source>Refresh from Source</source>
        <translation>Actualiser depuis la source</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Actualiser</translation>
    </message>
    <message>
        <source>A ticked field takes the source’s value. The others keep theirs, and count as your own changes from now on.</source>
        <translation>Un champ coché prend la valeur de la source. Les autres gardent la leur et comptent désormais comme vos propres modifications.</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Différences</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>In the Copy</source>
        <translation>Dans la copie</translation>
    </message>
    <message>
        <source>In the Source</source>
        <translation>Dans la source</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Modifié</translation>
    </message>
    <message>
        <source>Changed in both, or not known:</source>
        <translation>Modifié des deux côtés, ou inconnu&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Take All</source>
        <translation>Tout &amp;prendre</translation>
    </message>
    <message>
        <source>&amp;Keep All</source>
        <translation>Tout &amp;conserver</translation>
    </message>
    <message>
        <source>&amp;Source Not Found (%L1)…</source>
        <translation>&amp;Source introuvable (%L1)…</translation>
    </message>
    <message>
        <source>These copies stay as they are.</source>
        <translation>Ces copies restent telles quelles.</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, depuis %2</translation>
    </message>
    <message>
        <source>In the source</source>
        <translation>Dans la source</translation>
    </message>
    <message>
        <source>In both</source>
        <translation>Des deux côtés</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>In the copy</source>
        <translation>Dans la copie</translation>
    </message>
    <message>
        <source>What the source held when the copy was made is not known.</source>
        <translation>On ignore ce que contenait la source au moment de la copie.</translation>
    </message>
    <message>
        <source>Copies that differ: %L1 of %L2. Fields to take: %L3 of %L4.</source>
        <translation>Copies qui diffèrent&#xa0;: %L1 sur %L2. Champs à prendre&#xa0;: %L3 sur %L4.</translation>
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
    <name>ReplaceDialog</name>
    <message>
        <source>Find and Replace</source>
        <translation>Rechercher et remplacer</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Remplacer</translation>
    </message>
    <message>
        <source>&amp;Find:</source>
        <translation>Re&amp;chercher&#xa0;:</translation>
    </message>
    <message>
        <source>Replace &amp;with:</source>
        <translation>Remplacer &amp;par&#xa0;:</translation>
    </message>
    <message>
        <source>Where to search</source>
        <translation>Où rechercher</translation>
    </message>
    <message>
        <source>The world and all packs</source>
        <translation>Le monde et tous les compendiums</translation>
    </message>
    <message>
        <source>Selected documents: %L1</source>
        <translation>Documents sélectionnés&#xa0;: %L1</translation>
    </message>
    <message>
        <source>&amp;Names</source>
        <translation>&amp;Noms</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Texte</translation>
    </message>
    <message>
        <source>In:</source>
        <translation>Dans&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Match case</source>
        <translation>Respecter la ca&amp;sse</translation>
    </message>
    <message>
        <source>W&amp;hole words</source>
        <translation>&amp;Mots entiers</translation>
    </message>
    <message>
        <source>Regular e&amp;xpression</source>
        <translation>E&amp;xpression régulière</translation>
    </message>
    <message>
        <source>In the replacement, $1 to $9 stand for the groups and $$ for a dollar sign.</source>
        <translation>Dans le remplacement, $1 à $9 représentent les groupes et $$ le signe dollar.</translation>
    </message>
    <message>
        <source>Press Enter for a preview. Markup, links, rolls and ids are never changed.</source>
        <translation>Appuyez sur Entrée pour un aperçu. Balisage, liens, jets et identifiants ne sont jamais modifiés.</translation>
    </message>
    <message>
        <source>Tick Names, Text or both.</source>
        <translation>Cochez Noms, Texte ou les deux.</translation>
    </message>
    <message>
        <source>Found no “%1” to replace.</source>
        <translation>Aucun «&#xa0;%1&#xa0;» à remplacer.</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>&amp;Aperçu</translation>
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
    <name>RevisionsDialog</name>
    <message>
        <source>Revisions of %1</source>
        <translation>Révisions de %1</translation>
    </message>
    <message>
        <source>Revisions</source>
        <translation>Révisions</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>What It &amp;Changed</source>
        <translation>Ce qu’elle a &amp;modifié</translation>
    </message>
    <message>
        <source>What Restoring &amp;Would Change</source>
        <translation>Ce que restaurer &amp;changerait</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modification</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Maintenant</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>Restored</source>
        <translation>Restauré</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>This change removed the document.</source>
        <translation>Cette modification a retiré le document.</translation>
    </message>
    <message>
        <source>This is the document as it is now.</source>
        <translation>C’est le document tel qu’il est actuellement.</translation>
    </message>
    <message>
        <source>You may not change this document.</source>
        <translation>Vous n’avez pas le droit de modifier ce document.</translation>
    </message>
    <message>
        <source>Restoring returns the document to how it was after this change. It can be undone.</source>
        <translation>La restauration ramène le document à son état après cette modification. Elle peut être annulée.</translation>
    </message>
    <message>
        <source>&amp;Restore This Revision</source>
        <translation>&amp;Restaurer cette révision</translation>
    </message>
    <message>
        <source>Reading the history</source>
        <translation>Lecture de l’historique</translation>
    </message>
    <message>
        <source>The history could not be read.</source>
        <translation>L’historique n’a pas pu être lu.</translation>
    </message>
    <message>
        <source>The revision was not restored.</source>
        <translation>La révision n’a pas été restaurée.</translation>
    </message>
    <message>
        <source>The revision was restored.</source>
        <translation>La révision a été restaurée.</translation>
    </message>
</context>
<context>
    <name>RowMatcher</name>
    <message>
        <source>%1 is not a UUID. Leave the cell empty for a new document.</source>
        <translation>%1 n’est pas un UUID. Laissez la cellule vide pour un nouveau document.</translation>
    </message>
    <message>
        <source>There is no document %1 here.</source>
        <translation>Il n’y a pas de document %1 ici.</translation>
    </message>
    <message>
        <source>%1 is not an id of 16 letters and digits. Leave the cell empty for a new document.</source>
        <translation>%1 n’est pas un identifiant de 16 lettres et chiffres. Laissez la cellule vide pour un nouveau document.</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it fits %2 documents, such as %3. Choose a pack, or add a column &quot;uuid&quot;.</source>
        <translation>%1 est ambigu&#xa0;: cela correspond à %2 documents, comme %3. Choisissez un compendium ou ajoutez une colonne «&#xa0;uuid&#xa0;».</translation>
    </message>
    <message>
        <source>%1 is ambiguous: several folders have that name. Write one of their ids: %2.</source>
        <translation>%1 est ambigu&#xa0;: plusieurs dossiers portent ce nom. Écrivez l’un de leurs identifiants&#xa0;: %2.</translation>
    </message>
    <message>
        <source>There is no folder %1 where this document is.</source>
        <translation>Il n’y a pas de dossier %1 là où se trouve ce document.</translation>
    </message>
</context>
<context>
    <name>RowPlanner</name>
    <message>
        <source>The file is not in UTF-8, so it was read as Windows-1252. If letters look wrong, save it as &quot;CSV UTF-8&quot;.</source>
        <translation>Le fichier n’est pas en UTF-8&#xa0;: il a été lu en Windows-1252. Si des lettres semblent fausses, enregistrez-le en «&#xa0;CSV UTF-8&#xa0;».</translation>
    </message>
    <message>
        <source>The heading of column %1 is ambiguous: it fits %2. Choose its field, or write one of these as the heading.</source>
        <translation>L’en-tête de la colonne %1 est ambigu&#xa0;: il correspond à %2. Choisissez son champ, ou écrivez l’un de ceux-ci comme en-tête.</translation>
    </message>
    <message>
        <source>Column %1 names no field, and is left out.</source>
        <translation>La colonne %1 ne désigne aucun champ et est omise.</translation>
    </message>
    <message>
        <source>Column %1 names a calculated field, and is left out.</source>
        <translation>La colonne %1 désigne un champ calculé et est omise.</translation>
    </message>
    <message>
        <source>The columns %1 and %2 both fill %3. Leave one of them out.</source>
        <translation>Les colonnes %1 et %2 remplissent toutes deux %3. Omettez l’une d’elles.</translation>
    </message>
    <message>
        <source>No column says which document a row is about. Row %1 was taken for the headings, and one of them must be Name, Id or UUID.</source>
        <translation>Aucune colonne n’indique quel document une ligne concerne. La ligne %1 a été prise pour les en-têtes, et l’un d’eux doit être Name, Id ou UUID.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3</source>
        <translation>Ligne %1, colonne %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>It has more cells than there are headings. A cell with %1 in it needs quotation marks around it.</source>
        <translation>Elle a plus de cellules qu’il n’y a d’en-têtes. Une cellule qui contient %1 doit être entre guillemets.</translation>
    </message>
    <message>
        <source>Row %1 holds totals, and is left out.</source>
        <translation>La ligne %1 contient des totaux et est omise.</translation>
    </message>
    <message>
        <source>The document&apos;s type is %1, and an import cannot change it.</source>
        <translation>Le type du document est %1, et une importation ne peut pas le changer.</translation>
    </message>
    <message>
        <source>%1 spreadsheets</source>
        <translation>%1 feuilles de calcul</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
    <message>
        <source>A row needs a name, or the id of a document.</source>
        <translation>Une ligne exige un nom ou l’identifiant d’un document.</translation>
    </message>
    <message>
        <source>This is ambiguous: %1 has the same name.</source>
        <translation>C’est ambigu&#xa0;: %1 a le même nom.</translation>
    </message>
    <message>
        <source>This is ambiguous: %1 is about the same document. Empty this cell to make a new one.</source>
        <translation>C’est ambigu&#xa0;: %1 concerne le même document. Videz cette cellule pour en créer un nouveau.</translation>
    </message>
    <message>
        <source>row %1 of %2</source>
        <translation>la ligne %1 de %2</translation>
    </message>
</context>
<context>
    <name>SafeCopyDialog</name>
    <message>
        <source>Export a Player-Safe Copy</source>
        <translation>Exporter une copie pour les joueurs</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>The copy holds only what %1 may see, and no history or users.</source>
        <translation>La copie ne contient que ce que %1 a le droit de voir, sans historique ni utilisateurs.</translation>
    </message>
    <message>
        <source>A Sheetsmith world</source>
        <translation>Un monde Sheetsmith</translation>
    </message>
    <message>
        <source>A folder of JSON files</source>
        <translation>Un dossier de fichiers JSON</translation>
    </message>
    <message>
        <source>A folder of YAML files</source>
        <translation>Un dossier de fichiers YAML</translation>
    </message>
    <message>
        <source>LevelDB (Foundry 11 and later)</source>
        <translation>LevelDB (Foundry 11 et ultérieur)</translation>
    </message>
    <message>
        <source>NeDB (Foundry 10 and earlier)</source>
        <translation>NeDB (Foundry 10 et antérieur)</translation>
    </message>
    <message>
        <source>&amp;As:</source>
        <translation>&amp;Format&#xa0;:</translation>
    </message>
    <message>
        <source>%1 for players</source>
        <translation>%1 pour les joueurs</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>&amp;Choisir…</translation>
    </message>
    <message>
        <source>&amp;To:</source>
        <translation>&amp;Destination&#xa0;:</translation>
    </message>
    <message>
        <source>Export to Folder</source>
        <translation>Exporter vers un dossier</translation>
    </message>
    <message>
        <source>Choose a name that no file has yet.</source>
        <translation>Choisissez un nom qu’aucun fichier ne porte encore.</translation>
    </message>
    <message>
        <source>Choose a new or empty folder.</source>
        <translation>Choisissez un dossier nouveau ou vide.</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Export en cours</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was written.</source>
        <translation>Annulé. Rien n’a été écrit.</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>Rien n’a été écrit.</translation>
    </message>
    <message>
        <source>The player-safe copy is %1</source>
        <translation>La copie pour les joueurs est %1</translation>
    </message>
</context>
<context>
    <name>SavedViews</name>
    <message>
        <source>Views are kept for each user, so they can be changed only by one who is logged in, and in their own view.</source>
        <translation>Les vues sont propres à chaque utilisateur&#xa0;: pour les modifier, il faut être connecté et ne pas voir le monde en tant qu’un autre.</translation>
    </message>
    <message>
        <source>A view needs a name.</source>
        <translation>Une vue exige un nom.</translation>
    </message>
</context>
<context>
    <name>SchemaProvider</name>
    <message>
        <source>Its schemas were not read. %1 %2</source>
        <translation>Ses schémas n’ont pas été lus. %1 %2</translation>
    </message>
    <message>
        <source>The schemas that the world had for version %1 are kept.</source>
        <translation>Les schémas que le monde avait pour la version %1 sont conservés.</translation>
    </message>
    <message>
        <source>Fields are guessed from template.json and the documents.</source>
        <translation>Les champs sont déduits de template.json et des documents.</translation>
    </message>
    <message>
        <source>Fields are guessed from the documents.</source>
        <translation>Les champs sont déduits des documents.</translation>
    </message>
    <message>
        <source>To read its schemas, use Read Schemas in Packages, or --run-scripts.</source>
        <translation>Pour lire ses schémas, utilisez «&#xa0;Lire les schémas&#xa0;» dans «&#xa0;Paquets&#xa0;», ou --run-scripts.</translation>
    </message>
    <message>
        <source>This is version %1. %2 %3</source>
        <translation>Il s’agit de la version %1. %2 %3</translation>
    </message>
    <message>
        <source>Its scripts were not run. %1 %2</source>
        <translation>Ses scripts n’ont pas été exécutés. %1 %2</translation>
    </message>
    <message>
        <source>The script %1 is not in the folder. Use a release of the package, or build it first.</source>
        <translation>Le script %1 n’est pas dans le dossier. Utilisez une version publiée du paquet, ou compilez-le d’abord.</translation>
    </message>
    <message>
        <source>The scripts gave no usable answer.</source>
        <translation>Les scripts n’ont pas donné de réponse exploitable.</translation>
    </message>
    <message numerus="yes">
        <source>Read the schemas of %n subtype(s).</source>
        <translation>
            <numerusform>Le schéma de %n sous-type a été lu.</numerusform>
            <numerusform>Les schémas de %n sous-types ont été lus.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its scripts ran, and gave no schemas.</source>
        <translation>Ses scripts ont été exécutés, sans donner de schémas.</translation>
    </message>
    <message>
        <source>The scripts declare more than %1 models.</source>
        <translation>Les scripts déclarent plus de %1 modèles.</translation>
    </message>
    <message>
        <source>No schema was read, so the fields are guessed. %1</source>
        <translation>Aucun schéma n’a été lu&#xa0;: les champs sont donc déduits. %1</translation>
    </message>
    <message numerus="yes">
        <source>%n more part(s) could not be read.</source>
        <translation>
            <numerusform>%n autre partie n’a pas pu être lue.</numerusform>
            <numerusform>%n autres parties n’ont pas pu être lues.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ScriptPage</name>
    <message>
        <source>Add a Script</source>
        <translation>Ajouter un script</translation>
    </message>
    <message>
        <source>A script works out derived values, such as modifiers or carried weight, and can refuse values that do not go together. This model has none.</source>
        <translation>Un script calcule des valeurs dérivées, comme les modificateurs ou le poids porté, et peut refuser des valeurs incompatibles. Ce modèle n’en a pas.</translation>
    </message>
    <message>
        <source>Insert Method</source>
        <translation>Insérer une méthode</translation>
    </message>
    <message>
        <source>Remove Script</source>
        <translation>Retirer le script</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>Script</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Erreurs</translation>
    </message>
    <message>
        <source>Values before effects apply</source>
        <translation>Valeurs avant les effets</translation>
    </message>
    <message>
        <source>Values after effects apply</source>
        <translation>Valeurs après les effets</translation>
    </message>
    <message>
        <source>What @paths can reach</source>
        <translation>Ce qu’atteignent les @chemins</translation>
    </message>
    <message>
        <source>An effect’s custom change</source>
        <translation>Modification personnalisée d’un effet</translation>
    </message>
    <message>
        <source>Refuse values that do not go together</source>
        <translation>Refuser les valeurs incompatibles</translation>
    </message>
    <message>
        <source>Update imported documents</source>
        <translation>Mettre à jour les documents importés</translation>
    </message>
    <message>
        <source>Edit the Script</source>
        <translation>Modifier le script</translation>
    </message>
    <message>
        <source>The script could not be changed.</source>
        <translation>Impossible de modifier le script.</translation>
    </message>
    <message>
        <source>Remove the Script</source>
        <translation>Retirer le script</translation>
    </message>
    <message>
        <source>No subtype uses this model, so the script was only loaded.</source>
        <translation>Aucun sous-type n’utilise ce modèle&#xa0;: le script a seulement été chargé.</translation>
    </message>
    <message>
        <source>Tried on a new document.</source>
        <translation>Essayé sur un nouveau document.</translation>
    </message>
    <message>
        <source>Tried on %1.</source>
        <translation>Essayé sur %1.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>No errors.</source>
        <translation>Aucune erreur.</translation>
    </message>
    <message>
        <source>A derived value is a line such as this.total = this.base + this.bonus. To give it a label and a place, add a field of that key, and untick “Stored, not calculated”.</source>
        <translation>Une valeur dérivée est une ligne comme this.total = this.base + this.bonus. Pour lui donner un libellé et une place, ajoutez un champ de cette clé et décochez «&#xa0;Enregistré, non calculé&#xa0;».</translation>
    </message>
</context>
<context>
    <name>ScriptProcess</name>
    <message>
        <source>Scripts cannot run, because this program does not start: %1</source>
        <translation>Les scripts ne peuvent pas s’exécuter, car ce programme ne démarre pas&#xa0;: %1</translation>
    </message>
    <message>
        <source>The script crashed the engine, and was stopped.</source>
        <translation>Le script a fait planter le moteur et a été arrêté.</translation>
    </message>
    <message>
        <source>The script did not come to an end, and was stopped.</source>
        <translation>Le script ne se terminait pas et a été arrêté.</translation>
    </message>
    <message>
        <source>The script took more than %1 MB of memory, and was stopped.</source>
        <translation>Le script a pris plus de %1 Mo de mémoire et a été arrêté.</translation>
    </message>
</context>
<context>
    <name>ScriptRunner</name>
    <message>
        <source>A script has changed the language&apos;s own objects, so that its results cannot be read.</source>
        <translation>Un script a modifié les objets natifs du langage, si bien que ses résultats sont illisibles.</translation>
    </message>
    <message>
        <source>The script had to be stopped for several other documents, so it was not run here.</source>
        <translation>Le script a dû être arrêté pour plusieurs autres documents&#xa0;: il n’a pas été exécuté ici.</translation>
    </message>
</context>
<context>
    <name>ScriptsDialog</name>
    <message>
        <source>Read Schemas</source>
        <translation>Lire les schémas</translation>
    </message>
    <message>
        <source>Foundry packages describe their fields in JavaScript. Sheetsmith can run it once to get each field’s real type, label and limits, and keeps them in the world. Otherwise it guesses the fields from the documents.</source>
        <translation>Les paquets Foundry décrivent leurs champs en JavaScript. Sheetsmith peut l’exécuter une fois pour obtenir le vrai type, le libellé et les limites de chaque champ, et les conserve dans le monde. Sinon, il déduit les champs des documents.</translation>
    </message>
    <message>
        <source>What will run</source>
        <translation>Ce qui sera exécuté</translation>
    </message>
    <message>
        <source>How it will run</source>
        <translation>Comment ce sera exécuté</translation>
    </message>
    <message>
        <source>It cannot run yet</source>
        <translation>Exécution impossible pour l’instant</translation>
    </message>
    <message>
        <source>It runs in Node.js %1, with an empty environment and limited memory, for at most %2 s.</source>
        <translation>Le code s’exécute dans Node.js %1, avec un environnement vide et une mémoire limitée, pendant %2 s au plus.</translation>
    </message>
    <message>
        <source>Install it, then choose Read Schemas in Packages.</source>
        <translation>Installez-le, puis choisissez «&#xa0;Lire les schémas&#xa0;» dans «&#xa0;Paquets&#xa0;».</translation>
    </message>
    <message>
        <source>This is someone else’s code. Run it only if you would trust it in Foundry.</source>
        <translation>Ce code vient d’un tiers. Ne l’exécutez que si vous lui feriez confiance dans Foundry.</translation>
    </message>
    <message>
        <source>These files can load others from the same packages.</source>
        <translation>Ces fichiers peuvent en charger d’autres des mêmes paquets.</translation>
    </message>
    <message>
        <source>&amp;Run Scripts</source>
        <translation>&amp;Exécuter les scripts</translation>
    </message>
    <message>
        <source>Looking for Node.js</source>
        <translation>Recherche de Node.js</translation>
    </message>
    <message>
        <source>Looking for packages</source>
        <translation>Recherche des paquets</translation>
    </message>
    <message>
        <source>Import &amp;Without Them</source>
        <translation>Importer &amp;sans les scripts</translation>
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
    <message>
        <source>Choose from the list</source>
        <translation>Choisir dans la liste</translation>
    </message>
</context>
<context>
    <name>SheetFile</name>
    <message>
        <source>A tab needs a name.</source>
        <translation>Un onglet doit avoir un nom.</translation>
    </message>
    <message>
        <source>That tab belongs to another package. This one can add fields to it, and tabs after it.</source>
        <translation>Cet onglet appartient à un autre paquet. Celui-ci peut y ajouter des champs, et des onglets à sa suite.</translation>
    </message>
    <message>
        <source>A field of a list’s entries stays with its list.</source>
        <translation>Un champ des entrées d’une liste reste avec sa liste.</translation>
    </message>
    <message>
        <source>Another package puts this field on its tab. This one can only hide it.</source>
        <translation>Un autre paquet place ce champ sur son onglet. Celui-ci peut seulement le masquer.</translation>
    </message>
    <message>
        <source>Another package hides this field.</source>
        <translation>Un autre paquet masque ce champ.</translation>
    </message>
    <message>
        <source>%1 is offered already.</source>
        <translation>%1 est déjà proposé.</translation>
    </message>
</context>
<context>
    <name>SheetLayoutPage</name>
    <message>
        <source>Move To</source>
        <translation>Déplacer vers</translation>
    </message>
    <message>
        <source>Tabs and fields</source>
        <translation>Onglets et champs</translation>
    </message>
    <message>
        <source>Tab or field</source>
        <translation>Onglet ou champ</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clé</translation>
    </message>
    <message>
        <source>Rename a Tab</source>
        <translation>Renommer un onglet</translation>
    </message>
    <message>
        <source>Add Tab</source>
        <translation>Ajouter un onglet</translation>
    </message>
    <message>
        <source>Rename Tab</source>
        <translation>Renommer l’onglet</translation>
    </message>
    <message>
        <source>Remove Tab</source>
        <translation>Retirer l’onglet</translation>
    </message>
    <message>
        <source>Remove a Tab</source>
        <translation>Retirer un onglet</translation>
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
        <source>Offered choices</source>
        <translation>Choix proposés</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Libellé</translation>
    </message>
    <message>
        <source>Add Choice</source>
        <translation>Ajouter un choix</translation>
    </message>
    <message>
        <source>Remove Choice</source>
        <translation>Retirer le choix</translation>
    </message>
    <message>
        <source>Sheets belong to subtypes. Choose one that extends %1 to arrange these fields.</source>
        <translation>Les fiches appartiennent aux sous-types. Choisissez-en un qui étend %1 pour disposer ces champs.</translation>
    </message>
    <message>
        <source>Choose a subtype to arrange its sheet.</source>
        <translation>Choisissez un sous-type pour agencer sa fiche.</translation>
    </message>
    <message>
        <source>Placed automatically</source>
        <translation>Placés automatiquement</translation>
    </message>
    <message>
        <source>Small fields go on the first tab, and large groups get tabs of their own.</source>
        <translation>Les petits champs vont sur le premier onglet, et les grands groupes ont leur propre onglet.</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Masqués</translation>
    </message>
    <message>
        <source>A text, number, list or map without fixed choices can offer some.</source>
        <translation>Un texte, un nombre, une liste ou un dictionnaire sans choix fixes peut en proposer.</translation>
    </message>
    <message>
        <source>Choices to offer for %1. Other values stay valid.</source>
        <translation>Choix à proposer pour %1. Les autres valeurs restent valides.</translation>
    </message>
    <message>
        <source>Change the Offered Choices</source>
        <translation>Modifier les choix proposés</translation>
    </message>
    <message>
        <source>Add a Tab</source>
        <translation>Ajouter un onglet</translation>
    </message>
    <message>
        <source>New Tab</source>
        <translation>Nouvel onglet</translation>
    </message>
    <message>
        <source>Move a Tab</source>
        <translation>Déplacer un onglet</translation>
    </message>
    <message>
        <source>Hide a Field</source>
        <translation>Masquer un champ</translation>
    </message>
    <message>
        <source>Move a Field</source>
        <translation>Déplacer un champ</translation>
    </message>
    <message>
        <source>A field can go on a tab, or back into its own group.</source>
        <translation>Un champ peut aller sur un onglet, ou revenir dans son propre groupe.</translation>
    </message>
    <message>
        <source>on the first tab, unless large</source>
        <translation>premier onglet, sauf si grand</translation>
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
    <message>
        <source>Collections</source>
        <translation>Collections</translation>
    </message>
</context>
<context>
    <name>SpreadsheetDialog</name>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importer</translation>
    </message>
    <message>
        <source>The &amp;rows are:</source>
        <translation>Les &amp;lignes sont&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Update and add in:</source>
        <translation>&amp;Mettre à jour et ajouter dans&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Headings in row:</source>
        <translation>&amp;En-têtes à la ligne&#xa0;:</translation>
    </message>
    <message>
        <source>As the file shows</source>
        <translation>D’après le fichier</translation>
    </message>
    <message>
        <source>Point (1,234.5)</source>
        <translation>Point (1,234.5)</translation>
    </message>
    <message>
        <source>Comma (1.234,5)</source>
        <translation>Virgule (1.234,5)</translation>
    </message>
    <message>
        <source>&amp;Decimal sign:</source>
        <translation>Séparateur &amp;décimal&#xa0;:</translation>
    </message>
    <message>
        <source>%1, each of its own type</source>
        <translation>%1, type selon la ligne</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 (collection)</source>
        <translation>%1 (collection)</translation>
    </message>
    <message>
        <source>%1 (new collection)</source>
        <translation>%1 (nouvelle collection)</translation>
    </message>
    <message>
        <source>Wherever each one is; new ones in the world</source>
        <translation>Là où est chacun&#xa0;; les nouveaux dans le monde</translation>
    </message>
    <message>
        <source>The world’s own documents</source>
        <translation>Les documents propres au monde</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Comparaison…</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Cancelled. Change a setting to compare again.</source>
        <translation>Annulé. Changez un réglage pour comparer à nouveau.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lecture en cours</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>Rien n’a été importé.</translation>
    </message>
</context>
<context>
    <name>SpreadsheetJobs</name>
    <message>
        <source>CSV with commas and decimal points (*.csv)</source>
        <translation>CSV avec virgules et points décimaux (*.csv)</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas (*.csv)</source>
        <translation>CSV avec points-virgules et virgules décimales (*.csv)</translation>
    </message>
    <message>
        <source>TSV, with tabs (*.tsv)</source>
        <translation>TSV, avec tabulations (*.tsv)</translation>
    </message>
    <message>
        <source>Export as a Spreadsheet</source>
        <translation>Exporter comme feuille de calcul</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Export en cours</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was written.</source>
        <translation>Annulé. Rien n’a été écrit.</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exporté vers %1</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>Rien n’a été écrit.</translation>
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
        <source>Import a Spreadsheet</source>
        <translation>Importer une feuille de calcul</translation>
    </message>
    <message>
        <source>CSV and TSV (*.csv *.tsv *.tab *.txt);;All files (*)</source>
        <translation>CSV et TSV (*.csv *.tsv *.tab *.txt);;Tous les fichiers (*)</translation>
    </message>
</context>
<context>
    <name>StoredFileEditor</name>
    <message>
        <source>Choose File</source>
        <translation>Choisir un fichier</translation>
    </message>
    <message>
        <source>Save File As</source>
        <translation>Enregistrer le fichier sous</translation>
    </message>
    <message>
        <source>Remove File</source>
        <translation>Retirer le fichier</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Drop a file here, or choose one</source>
        <translation>Déposez un fichier ici, ou choisissez-en un</translation>
    </message>
    <message>
        <source>This field holds one file, so drop only one.</source>
        <translation>Ce champ contient un seul fichier&#xa0;: n’en déposez qu’un.</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>jusqu’à %1</translation>
    </message>
    <message>
        <source>The field has changed in the meantime.</source>
        <translation>Le champ a changé entre-temps.</translation>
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
        <source>Overview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Metadata</source>
        <translation>Métadonnées</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
</context>
<context>
    <name>TimeEditor</name>
    <message>
        <source>Write the time like this: %1</source>
        <translation>Écrivez la date et l’heure ainsi&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>TrashDialog</name>
    <message>
        <source>Trash</source>
        <translation>Corbeille</translation>
    </message>
    <message>
        <source>Deleted documents</source>
        <translation>Documents supprimés</translation>
    </message>
    <message>
        <source>The trash is empty.</source>
        <translation>La corbeille est vide.</translation>
    </message>
    <message>
        <source>Nothing matches the filter.</source>
        <translation>Rien ne correspond au filtre.</translation>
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
        <source>Was in</source>
        <translation>Était dans</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Supprimé</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrer</translation>
    </message>
    <message>
        <source>Filter the trash</source>
        <translation>Filtrer la corbeille</translation>
    </message>
    <message>
        <source>&amp;Empty the Trash…</source>
        <translation>&amp;Vider la corbeille…</translation>
    </message>
    <message>
        <source>Selected: %L1</source>
        <translation>Sélectionnés&#xa0;: %L1</translation>
    </message>
    <message>
        <source>What is deleted stays here until the trash is emptied or the history pruned.</source>
        <translation>Ce qui est supprimé reste ici jusqu’à ce que la corbeille soit vidée ou l’historique purgé.</translation>
    </message>
    <message>
        <source>Only a game master, or whoever deleted it, may restore it.</source>
        <translation>Seul un MJ, ou la personne qui l’a supprimé, peut le restaurer.</translation>
    </message>
    <message>
        <source>Empty the trash? Documents in it: %L1</source>
        <translation>Vider la corbeille&#xa0;? Documents qu’elle contient&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Only Undo can then bring them back. They leave the world&apos;s file when the history is pruned.</source>
        <translation>Seul Édition › Annuler pourra alors les rétablir. Ils quittent le fichier du monde lorsque l’historique est purgé.</translation>
    </message>
    <message>
        <source>&amp;Empty the Trash</source>
        <translation>&amp;Vider la corbeille</translation>
    </message>
    <message>
        <source>The trash was not emptied.</source>
        <translation>La corbeille n’a pas été vidée.</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Restaurer</translation>
    </message>
    <message>
        <source>Reading the history</source>
        <translation>Lecture de l’historique</translation>
    </message>
    <message>
        <source>The trash could not be read.</source>
        <translation>La corbeille n’a pas pu être lue.</translation>
    </message>
    <message>
        <source>Restoring</source>
        <translation>Restauration en cours</translation>
    </message>
    <message>
        <source>Nothing was restored.</source>
        <translation>Rien n’a été restauré.</translation>
    </message>
    <message>
        <source>Restored: %L1</source>
        <translation>Restaurés&#xa0;: %L1</translation>
    </message>
</context>
<context>
    <name>TypeDialog</name>
    <message>
        <source>Change the Type of %1</source>
        <translation>Changer le type de %1</translation>
    </message>
    <message>
        <source>Change Type</source>
        <translation>Changer de type</translation>
    </message>
    <message>
        <source>&amp;New type:</source>
        <translation>&amp;Nouveau type&#xa0;:</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Champs</translation>
    </message>
    <message>
        <source>The name, the image and embedded documents stay. Undo brings back what is dropped.</source>
        <translation>Le nom, l’image et les documents intégrés restent. Annuler la modification rétablit ce qui est abandonné.</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>As %1</source>
        <translation>En tant que %1</translation>
    </message>
    <message>
        <source>Dropped (%L1)</source>
        <translation>Abandonnées (%L1)</translation>
    </message>
    <message>
        <source>Converted (%L1)</source>
        <translation>Converties (%L1)</translation>
    </message>
    <message>
        <source>Kept (%L1)</source>
        <translation>Conservées (%L1)</translation>
    </message>
    <message>
        <source>Every value fits the new type.</source>
        <translation>Toutes les valeurs conviennent au nouveau type.</translation>
    </message>
    <message>
        <source>Values dropped: %L1, converted: %L2, kept: %L3.</source>
        <translation>Valeurs abandonnées&#xa0;: %L1, converties&#xa0;: %L2, conservées&#xa0;: %L3.</translation>
    </message>
</context>
<context>
    <name>UserForm</name>
    <message>
        <source>Add User</source>
        <translation>Ajouter un utilisateur</translation>
    </message>
    <message>
        <source>Set Password</source>
        <translation>Définir le mot de passe</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>User:</source>
        <translation>Utilisateur&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Password:</source>
        <translation>&amp;Mot de passe&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Once more:</source>
        <translation>&amp;Confirmation&#xa0;:</translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation>Les deux mots de passe diffèrent.</translation>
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
        <source>&amp;Role:</source>
        <translation>&amp;Rôle&#xa0;:</translation>
    </message>
</context>
<context>
    <name>UsersDialog</name>
    <message>
        <source>Users</source>
        <translation>Utilisateurs</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Utilisateur</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rôle</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Mot de passe</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Ajouter…</translation>
    </message>
    <message>
        <source>Set &amp;Password…</source>
        <translation>Définir le &amp;mot de passe…</translation>
    </message>
    <message>
        <source>&amp;Delete…</source>
        <translation>&amp;Supprimer…</translation>
    </message>
    <message>
        <source>%1 (you)</source>
        <translation>%1 (vous)</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Défini</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Role of %1</source>
        <translation>Rôle de %1</translation>
    </message>
    <message>
        <source>This world asks for a login, and only users with a password can log in. That guards against mistakes, not against someone who opens the file with another program.</source>
        <translation>Ce monde demande une connexion, et seuls les utilisateurs dotés d’un mot de passe peuvent se connecter. Cela protège des erreurs, pas de quelqu’un qui ouvrirait le fichier avec un autre programme.</translation>
    </message>
    <message>
        <source>This world opens for its game master without a login, until a game master has a password.</source>
        <translation>Ce monde s’ouvre sans connexion pour son MJ, tant qu’aucun MJ n’a de mot de passe.</translation>
    </message>
    <message>
        <source>Delete User</source>
        <translation>Supprimer l’utilisateur</translation>
    </message>
    <message>
        <source>Delete %1? Their documents stay.</source>
        <translation>Supprimer %1&#xa0;? Ses documents sont conservés.</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>Game master</source>
        <translation>MJ</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>Membre</translation>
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
    <name>sheetsmith::DesignSession</name>
    <message>
        <source>Discard the Draft</source>
        <translation>Abandonner le brouillon</translation>
    </message>
    <message>
        <source>This world has a package %1 already.</source>
        <translation>Ce monde a déjà un paquet %1.</translation>
    </message>
    <message>
        <source>This folder holds a package already.</source>
        <translation>Ce dossier contient déjà un paquet.</translation>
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
    <message>
        <source>This field cannot take its values from a list.</source>
        <translation>Ce champ ne peut pas tirer ses valeurs d’une liste.</translation>
    </message>
    <message>
        <source>This world has no list named “%1”.</source>
        <translation>Ce monde n’a pas de liste nommée «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Nothing can be changed while you view the world as another user.</source>
        <translation>Rien ne peut être modifié tant que vous voyez le monde en tant qu’un autre utilisateur.</translation>
    </message>
    <message>
        <source>Last change</source>
        <translation>Dernière modification</translation>
    </message>
    <message>
        <source>There is no such user.</source>
        <translation>Cet utilisateur n’existe pas.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::AutomaticFields</name>
    <message>
        <source>The dates and users are those of the document that holds this one.</source>
        <translation>Les dates et les utilisateurs sont ceux du document qui contient celui-ci.</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Created</source>
        <translation>Créé le</translation>
    </message>
    <message>
        <source>Created By</source>
        <translation>Créé par</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Modifié le</translation>
    </message>
    <message>
        <source>Modified By</source>
        <translation>Modifié par</translation>
    </message>
    <message>
        <source>Nobody who was logged in</source>
        <translation>Personne de connecté</translation>
    </message>
    <message>
        <source>An unknown user (%1)</source>
        <translation>Un utilisateur inconnu (%1)</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Inconnu</translation>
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
        <translation>&amp;Restaurer…</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Sauvegardes</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Occasion</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Back Up &amp;Now</source>
        <translation>&amp;Sauvegarder</translation>
    </message>
    <message>
        <source>While you work, the world is backed up every ten minutes. The last three are kept, and one for each of four earlier days. Of each other kind, the last ten are kept.</source>
        <translation>Pendant votre travail, le monde est sauvegardé toutes les dix minutes. Les trois dernières sauvegardes sont conservées, plus une par jour pour quatre jours antérieurs. De chaque autre sorte, les dix dernières sont conservées.</translation>
    </message>
    <message>
        <source>While you worked</source>
        <translation>Pendant le travail</translation>
    </message>
    <message>
        <source>On request</source>
        <translation>Sur demande</translation>
    </message>
    <message>
        <source>Before a migration</source>
        <translation>Avant une migration</translation>
    </message>
    <message>
        <source>Before restoring</source>
        <translation>Avant une restauration</translation>
    </message>
    <message>
        <source>Backing up the world</source>
        <translation>Sauvegarde du monde</translation>
    </message>
    <message>
        <source>The world could not be backed up.</source>
        <translation>Impossible de sauvegarder le monde.</translation>
    </message>
    <message>
        <source>Return the world to how it was on %1?</source>
        <translation>Ramener le monde à son état du %1&#xa0;?</translation>
    </message>
    <message>
        <source>All later changes go. The present state is backed up first.</source>
        <translation>Toutes les modifications ultérieures disparaissent. L’état actuel est d’abord sauvegardé.</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Restaurer</translation>
    </message>
    <message>
        <source>Restoring the backup</source>
        <translation>Restauration de la sauvegarde</translation>
    </message>
    <message>
        <source>The backup could not be restored.</source>
        <translation>Impossible de restaurer la sauvegarde.</translation>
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
    <name>sheetsmith::ui::BulkBinding</name>
    <message>
        <source>The documents differ here, so this can be done only to one at a time.</source>
        <translation>Les documents diffèrent ici&#xa0;: cela ne peut se faire que pour un seul à la fois.</translation>
    </message>
    <message>
        <source>The documents differ in %1. Change the fields one by one.</source>
        <translation>Les documents diffèrent par %1. Modifiez les champs un par un.</translation>
    </message>
    <message>
        <source>%1: removed</source>
        <translation>%1&#xa0;: retiré</translation>
    </message>
    <message>
        <source>Varies from %L1 to %L2.</source>
        <translation>Varie de %L1 à %L2.</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>non défini</translation>
    </message>
    <message>
        <source>Varies.</source>
        <translation>Varie.</translation>
    </message>
    <message>
        <source>Only some have: %1</source>
        <translation>Seuls certains ont&#xa0;: %1</translation>
    </message>
    <message>
        <source>Varies: %1</source>
        <translation>Varie&#xa0;: %1</translation>
    </message>
    <message>
        <source>This list differs among the documents. Change it in each one&apos;s own sheet.</source>
        <translation>Cette liste diffère selon les documents. Modifiez-la dans la fiche de chacun.</translation>
    </message>
    <message>
        <source>A file is attached in each document&apos;s own sheet.</source>
        <translation>Un fichier se joint dans la fiche de chaque document.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::BulkCommands</name>
    <message>
        <source>Select two or more documents first, with Shift, Ctrl or Ctrl+A.</source>
        <translation>Sélectionnez d’abord au moins deux documents, avec Maj, Ctrl ou Ctrl+A.</translation>
    </message>
    <message>
        <source>Done: %1</source>
        <translation>Fait&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::BulkSheet</name>
    <message>
        <source>Find a field</source>
        <translation>Rechercher un champ</translation>
    </message>
    <message>
        <source>The type whose fields are shown</source>
        <translation>Le type dont les champs sont affichés</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Preview and Apply…</source>
        <translation>Vérifier et appliquer…</translation>
    </message>
    <message>
        <source>%L1 documents</source>
        <translation>%L1 documents</translation>
    </message>
    <message>
        <source>Comparing the documents…</source>
        <translation>Comparaison des documents…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Fields of %1</source>
        <translation>Champs de %1</translation>
    </message>
    <message>
        <source>These documents are no longer in the world.</source>
        <translation>Ces documents ne sont plus dans le monde.</translation>
    </message>
    <message>
        <source>Further changes: %1</source>
        <translation>Autres modifications&#xa0;: %1</translation>
    </message>
    <message>
        <source>Shaded fields differ. Edit a field to set it for all, or click ± to calculate.</source>
        <translation>Les champs teintés diffèrent. Modifiez un champ pour tous, ou cliquez sur ± pour calculer.</translation>
    </message>
    <message>
        <source>Mend what you typed first, or press Escape to drop it.</source>
        <translation>Corrigez d’abord votre saisie, ou appuyez sur Échap pour l’abandonner.</translation>
    </message>
    <message>
        <source>Change a field first.</source>
        <translation>Modifiez d’abord un champ.</translation>
    </message>
    <message>
        <source>Change Several Documents</source>
        <translation>Modifier plusieurs documents</translation>
    </message>
    <message>
        <source>Done: %1</source>
        <translation>Fait&#xa0;: %1</translation>
    </message>
    <message>
        <source>Your changes to %1 are not applied yet.</source>
        <translation>Vos modifications de %1 ne sont pas encore appliquées.</translation>
    </message>
    <message>
        <source>&amp;Preview and Apply…</source>
        <translation>&amp;Vérifier et appliquer…</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::CardPage</name>
    <message>
        <source>There are no fields here yet. The menu beside the name adds one.</source>
        <translation>Il n’y a pas encore de champs ici. Le menu à côté du nom permet d’en ajouter.</translation>
    </message>
    <message>
        <source>There is nothing here that you may see.</source>
        <translation>Il n’y a rien ici que vous puissiez voir.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::CellEditor</name>
    <message>
        <source>Scripts and effects give this value. It cannot be edited.</source>
        <translation>Cette valeur vient des scripts et des effets. Elle n’est pas modifiable.</translation>
    </message>
    <message>
        <source>“%1” has no such field.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas ce champ.</translation>
    </message>
    <message>
        <source>Document › Change Type… changes the type.</source>
        <translation>Le type se change par Document › Changer de type…</translation>
    </message>
    <message>
        <source>Embedded documents are edited on the sheet.</source>
        <translation>Les documents intégrés se modifient dans la fiche.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Terminé</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ChoicesTable</name>
    <message>
        <source>Stored as</source>
        <translation>Enregistré comme</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Libellé</translation>
    </message>
    <message>
        <source>Type one, then press Enter</source>
        <translation>Nouveau choix, puis Entrée</translation>
    </message>
    <message>
        <source>New choice</source>
        <translation>Nouveau choix</translation>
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
        <source>Remove the Choice</source>
        <translation>Retirer le choix</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 n’est pas un nombre.</translation>
    </message>
    <message>
        <source>%1 cannot be a choice.</source>
        <translation>%1 ne peut pas être un choix.</translation>
    </message>
    <message>
        <source>Add a Choice</source>
        <translation>Ajouter un choix</translation>
    </message>
    <message>
        <source>There is a choice %1 already.</source>
        <translation>Le choix %1 existe déjà.</translation>
    </message>
    <message>
        <source>Change a Choice</source>
        <translation>Modifier un choix</translation>
    </message>
    <message>
        <source>Remove a Choice</source>
        <translation>Retirer un choix</translation>
    </message>
    <message>
        <source>Move a Choice</source>
        <translation>Déplacer un choix</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ClashCard</name>
    <message>
        <source>(empty)</source>
        <translation>(vide)</translation>
    </message>
    <message>
        <source>“%1” was changed elsewhere while you typed.</source>
        <translation>«&#xa0;%1&#xa0;» a été modifié ailleurs pendant votre saisie.</translation>
    </message>
    <message>
        <source>Yours:</source>
        <translation>Votre version&#xa0;:</translation>
    </message>
    <message>
        <source>Theirs:</source>
        <translation>L’autre version&#xa0;:</translation>
    </message>
    <message>
        <source>Keep &amp;Mine</source>
        <translation>Garder la &amp;mienne</translation>
    </message>
    <message>
        <source>Take &amp;Theirs</source>
        <translation>&amp;Prendre l’autre</translation>
    </message>
    <message>
        <source>Keep &amp;Both</source>
        <translation>Garder les &amp;deux</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ConditionRow</name>
    <message>
        <source>is</source>
        <translation>est</translation>
    </message>
    <message>
        <source>is not</source>
        <translation>n’est pas</translation>
    </message>
    <message>
        <source>is at least</source>
        <translation>vaut au moins</translation>
    </message>
    <message>
        <source>is at most</source>
        <translation>vaut au plus</translation>
    </message>
    <message>
        <source>is more than</source>
        <translation>est supérieur à</translation>
    </message>
    <message>
        <source>is less than</source>
        <translation>est inférieur à</translation>
    </message>
    <message>
        <source>contains</source>
        <translation>contient</translation>
    </message>
    <message>
        <source>does not contain</source>
        <translation>ne contient pas</translation>
    </message>
    <message>
        <source>starts with</source>
        <translation>commence par</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>est vide</translation>
    </message>
    <message>
        <source>is not empty</source>
        <translation>n’est pas vide</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Remove This Condition</source>
        <translation>Retirer cette condition</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DefinitionForm</name>
    <message>
        <source>Add a subtype, such as a character or a weapon, and then give it fields.</source>
        <translation>Ajoutez un sous-type, comme un personnage ou une arme, puis donnez-lui des champs.</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Libellé</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Aide</translation>
    </message>
    <message>
        <source>This field is defined in %1.</source>
        <translation>Ce champ est défini dans %1.</translation>
    </message>
    <message>
        <source>Edit It There</source>
        <translation>Le modifier là-bas</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clé</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Sorte</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Another…</source>
        <translation>Autre…</translation>
    </message>
    <message>
        <source>Another Language</source>
        <translation>Autre langue</translation>
    </message>
    <message>
        <source>Its code, such as de or pt-BR:</source>
        <translation>Son code, par exemple de ou pt-BR&#xa0;:</translation>
    </message>
    <message>
        <source>Change the Name</source>
        <translation>Modifier le nom</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Extends</source>
        <translation>Étend</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>Modifier «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>More options</source>
        <translation>Plus d’options</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Exemple</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DesignDesk</name>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DesignerWindow</name>
    <message>
        <source>Change the title, version or folder</source>
        <translation>Modifier le titre, la version ou le dossier</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Apply…</source>
        <translation>Appliquer…</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>See what the draft does to the documents, then apply it (%1)</source>
        <translation>Voir l’effet du brouillon sur les documents, puis l’appliquer (%1)</translation>
    </message>
    <message>
        <source>%1 (draft) – Schema Designer</source>
        <translation>%1 (brouillon) – Concepteur de schémas</translation>
    </message>
    <message>
        <source>%1 – Schema Designer</source>
        <translation>%1 – Concepteur de schémas</translation>
    </message>
    <message>
        <source>Undo %1</source>
        <translation>Annuler&#xa0;: %1</translation>
    </message>
    <message>
        <source>Redo %1</source>
        <translation>Rétablir&#xa0;: %1</translation>
    </message>
    <message>
        <source>This is a draft. It is saved, and changes no document until you apply it.</source>
        <translation>Brouillon enregistré. Aucun document ne change avant de l’appliquer.</translation>
    </message>
    <message>
        <source>No changes to apply.</source>
        <translation>Aucune modification à appliquer.</translation>
    </message>
    <message>
        <source>&amp;Fields</source>
        <translation>&amp;Champs</translation>
    </message>
    <message>
        <source>&amp;Sheet</source>
        <translation>&amp;Fiche</translation>
    </message>
    <message>
        <source>S&amp;cript</source>
        <translation>&amp;Script</translation>
    </message>
    <message>
        <source>Package</source>
        <translation>Paquet</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modifier</translation>
    </message>
    <message>
        <source>Change the Package</source>
        <translation>Modifier le paquet</translation>
    </message>
    <message>
        <source>Discard the Draft</source>
        <translation>Abandonner le brouillon</translation>
    </message>
    <message>
        <source>This package was never applied, so nothing of it will be left.</source>
        <translation>Ce paquet n’a jamais été appliqué&#xa0;: il n’en restera rien.</translation>
    </message>
    <message>
        <source>The draft is discarded. Undo brings it back while this window is open.</source>
        <translation>Le brouillon est abandonné. «&#xa0;Annuler&#xa0;» le rétablit tant que cette fenêtre est ouverte.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::DocumentCommands</name>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Ouvrir</translation>
    </message>
    <message>
        <source>Delete Folder</source>
        <translation>Supprimer le dossier</translation>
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
    <message>
        <source>What should happen to the folder’s contents?</source>
        <translation>Que faire du contenu du dossier&#xa0;?</translation>
    </message>
    <message>
        <source>&amp;Documents</source>
        <translation>&amp;Documents</translation>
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
        <source>No name or text contains “%1”.</source>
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
        <source>not set</source>
        <translation>vide</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>Only its owner or a game master may change this document.</source>
        <translation>Seul son propriétaire ou un MJ peut modifier ce document.</translation>
    </message>
    <message>
        <source>Only its owner or a game master may change this field.</source>
        <translation>Seul le propriétaire ou un MJ peut modifier ce champ.</translation>
    </message>
    <message>
        <source>Only a game master may change this field.</source>
        <translation>Seul un MJ peut modifier ce champ.</translation>
    </message>
    <message>
        <source>Changing this field takes the role “%1” or a higher one.</source>
        <translation>Modifier ce champ exige le rôle «&#xa0;%1&#xa0;» ou un rôle supérieur.</translation>
    </message>
    <message>
        <source>Nothing can be changed while you view the world as another user.</source>
        <translation>Rien ne peut être modifié tant que vous voyez le monde en tant qu’un autre utilisateur.</translation>
    </message>
    <message>
        <source>varies</source>
        <translation>varie</translation>
    </message>
    <message>
        <source>Add or Remove an Entry…</source>
        <translation>Ajouter ou retirer une entrée…</translation>
    </message>
    <message>
        <source>Add, Subtract or Multiply…</source>
        <translation>Ajouter, soustraire ou multiplier…</translation>
    </message>
    <message>
        <source>Leave as It Is</source>
        <translation>Laisser tel quel</translation>
    </message>
    <message>
        <source>This was just changed elsewhere to %1. Choose again if you still want %2.</source>
        <translation>Ceci vient d’être changé ailleurs en %1. Choisissez de nouveau si vous voulez toujours %2.</translation>
    </message>
    <message>
        <source>Another program is writing to this world. Your typing is saved when it is done.</source>
        <translation>Un autre programme écrit dans ce monde. Votre saisie sera enregistrée quand il aura fini.</translation>
    </message>
    <message>
        <source>%1 Your typing stays here, unsaved.</source>
        <translation>%1 Votre saisie reste ici, non enregistrée.</translation>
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
    <message>
        <source>From</source>
        <translation>Origine</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrer</translation>
    </message>
    <message>
        <source>Filter %1</source>
        <translation>Filtrer&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 (not applied)</source>
        <translation>%1 (non appliqué)</translation>
    </message>
    <message>
        <source>Nothing matches the filter.</source>
        <translation>Rien ne correspond au filtre.</translation>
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
        <translation>Commandes pour %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FieldFlow</name>
    <message>
        <source>Less</source>
        <translation>Moins</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 de plus</translation>
    </message>
    <message>
        <source>Seldom used: %1</source>
        <translation>Rarement utilisés&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FieldList</name>
    <message>
        <source>Take the value after &amp;scripts and effects</source>
        <translation>Prendre la valeur après &amp;scripts et effets</translation>
    </message>
    <message>
        <source>Find a field by label or path</source>
        <translation>Rechercher un champ par libellé ou chemin</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Champs</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Chemin</translation>
    </message>
    <message>
        <source>The path as typed</source>
        <translation>Le chemin tel que saisi</translation>
    </message>
    <message>
        <source>Choose a Field</source>
        <translation>Choisir un champ</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FieldTree</name>
    <message>
        <source>Fields</source>
        <translation>Champs</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Sorte</translation>
    </message>
    <message>
        <source>each entry</source>
        <translation>chaque entrée</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, depuis %2</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FieldView</name>
    <message>
        <source>Commands for %1</source>
        <translation>Commandes pour %1</translation>
    </message>
    <message>
        <source>Copy Value</source>
        <translation>Copier la valeur</translation>
    </message>
    <message>
        <source>Copy Path</source>
        <translation>Copier le chemin</translation>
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
        <translation>Ajouter un champ</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Override in This Model</source>
        <translation>Redéfinir dans ce modèle</translation>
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
        <source>Move into the Group Above</source>
        <translation>Déplacer dans le groupe au-dessus</translation>
    </message>
    <message>
        <source>Move out of the Group</source>
        <translation>Sortir du groupe</translation>
    </message>
    <message>
        <source>Move to a Base</source>
        <translation>Déplacer vers un modèle de base</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>More Commands</source>
        <translation>Autres commandes</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Retirer %1</translation>
    </message>
    <message>
        <source>Override %1</source>
        <translation>Redéfinir %1</translation>
    </message>
    <message>
        <source>Change the Kind</source>
        <translation>Changer de sorte</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Déplacer %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FilterBar</name>
    <message>
        <source>Add Condition…</source>
        <translation>Ajouter une condition…</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrer</translation>
    </message>
    <message>
        <source>Filter, such as: %1</source>
        <translation>Filtre, par exemple&#xa0;: %1</translation>
    </message>
    <message>
        <source>How the conditions are joined</source>
        <translation>Comment les conditions sont combinées</translation>
    </message>
    <message>
        <source>All of these</source>
        <translation>Toutes</translation>
    </message>
    <message>
        <source>Any of these</source>
        <translation>Au moins une</translation>
    </message>
    <message>
        <source>The filter has further parts, which only its text shows.</source>
        <translation>Le filtre a d’autres parties, que seul son texte montre.</translation>
    </message>
    <message>
        <source>None of these documents has the field “%1”.</source>
        <translation>Aucun de ces documents n’a le champ «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::FoundryPanel</name>
    <message>
        <source>World</source>
        <translation>Monde</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Système</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>Module</translation>
    </message>
    <message>
        <source>its manifest cannot be read</source>
        <translation>manifeste illisible</translation>
    </message>
    <message>
        <source>no packs</source>
        <translation>aucun compendium</translation>
    </message>
    <message>
        <source>In Foundry</source>
        <translation>Dans Foundry</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrer</translation>
    </message>
    <message>
        <source>Choose the Data Folder…</source>
        <translation>Choisir le dossier de données…</translation>
    </message>
    <message>
        <source>Other Data Folder…</source>
        <translation>Autre dossier de données…</translation>
    </message>
    <message>
        <source>Find Foundry’s Icons…</source>
        <translation>Trouver les icônes de Foundry…</translation>
    </message>
    <message>
        <source>Foundry’s own icons come with the program. Choose the folder that it is installed in.</source>
        <translation>Les icônes de Foundry sont fournies avec le programme. Choisissez le dossier où il est installé.</translation>
    </message>
    <message>
        <source>Foundry’s data folder was not found. Choose it to see your worlds, systems and modules here.</source>
        <translation>Le dossier de données de Foundry est introuvable. Choisissez-le pour voir ici vos mondes, systèmes et modules.</translation>
    </message>
    <message>
        <source>Nothing is installed in %1.</source>
        <translation>Rien n’est installé dans %1.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Foundry’s Data Folder</source>
        <translation>Dossier de données de Foundry</translation>
    </message>
    <message>
        <source>This is not Foundry’s data folder.</source>
        <translation>Ce n’est pas le dossier de données de Foundry.</translation>
    </message>
    <message>
        <source>Choose the folder that holds Config and Data. Foundry shows it as User Data Path in its configuration.</source>
        <translation>Choisissez le dossier qui contient Config et Data. Foundry l’indique sous «&#xa0;User Data Path&#xa0;» dans sa configuration.</translation>
    </message>
    <message>
        <source>Foundry’s Program Folder</source>
        <translation>Dossier du programme Foundry</translation>
    </message>
    <message>
        <source>Foundry’s icons are not in this folder.</source>
        <translation>Les icônes de Foundry ne sont pas dans ce dossier.</translation>
    </message>
    <message>
        <source>Choose the folder that Foundry is installed in, or the folder “public” inside it.</source>
        <translation>Choisissez le dossier où Foundry est installé, ou son sous-dossier «&#xa0;public&#xa0;».</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::GridModel</name>
    <message>
        <source>This type has no such field.</source>
        <translation>Ce type n’a pas ce champ.</translation>
    </message>
    <message>
        <source>Scripts and effects give these values.</source>
        <translation>Ces valeurs viennent des scripts et des effets.</translation>
    </message>
    <message>
        <source>%1 (calculated)</source>
        <translation>%1 (calculé)</translation>
    </message>
    <message>
        <source>%1
Not set: this is the initial value.</source>
        <translation>%1
Non défini&#xa0;: c’est la valeur initiale.</translation>
    </message>
    <message>
        <source>Scripts and effects give these values. They cannot be edited.</source>
        <translation>Ces valeurs viennent des scripts et des effets. Elles ne sont pas modifiables.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::GridView</name>
    <message>
        <source>Scripts and effects give this value. It cannot be edited.</source>
        <translation>Cette valeur vient des scripts et des effets. Elle n’est pas modifiable.</translation>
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
    <message>
        <source>By</source>
        <translation>Par</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::KeptPainter</name>
    <message>
        <source>Image</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Commentaire</translation>
    </message>
    <message>
        <source>%1 is kept whole</source>
        <translation>%1 est conservé tel quel</translation>
    </message>
    <message>
        <source>%1 is kept whole: %2</source>
        <translation>%1 est conservé tel quel&#xa0;: %2</translation>
    </message>
    <message>
        <source>This is kept whole. You can edit it in the HTML source.</source>
        <translation>Ceci est conservé tel quel. Vous pouvez le modifier dans la source HTML.</translation>
    </message>
    <message>
        <source>%1 is not among the world&apos;s images.</source>
        <translation>%1 ne figure pas parmi les images du monde.</translation>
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
    <name>sheetsmith::ui::LiveSheet</name>
    <message>
        <source>Document to preview</source>
        <translation>Document à prévisualiser</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Edits here are not kept</source>
        <translation>Saisies non conservées</translation>
    </message>
    <message>
        <source>A subtype&apos;s sheet is shown here as you design it.</source>
        <translation>La fiche d’un sous-type s’affiche ici à mesure que vous le concevez.</translation>
    </message>
    <message>
        <source>No subtype extends or embeds this model yet.</source>
        <translation>Aucun sous-type n’étend ni n’intègre encore ce modèle.</translation>
    </message>
    <message>
        <source>A new document</source>
        <translation>Un nouveau document</translation>
    </message>
    <message>
        <source>Add a field, and the sheet appears here.</source>
        <translation>Ajoutez un champ, et la fiche apparaîtra ici.</translation>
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
    <message>
        <source>The image folders could not be changed.</source>
        <translation>Impossible de modifier les dossiers d’images.</translation>
    </message>
    <message>
        <source>Open a Sapling Project</source>
        <translation>Ouvrir un projet Sapling</translation>
    </message>
    <message>
        <source>This is not a Sapling project.</source>
        <translation>Ceci n’est pas un projet Sapling.</translation>
    </message>
    <message>
        <source>Choose the folder that holds “models” or “config.json”.</source>
        <translation>Choisissez le dossier qui contient «&#xa0;models&#xa0;» ou «&#xa0;config.json&#xa0;».</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::MappingTable</name>
    <message>
        <source>Columns and their fields</source>
        <translation>Les colonnes et leurs champs</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Colonne</translation>
    </message>
    <message>
        <source>First value</source>
        <translation>Première valeur</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>(leave out)</source>
        <translation>(omettre)</translation>
    </message>
    <message>
        <source>UUID</source>
        <translation>UUID</translation>
    </message>
    <message>
        <source>Field for %1</source>
        <translation>Champ pour %1</translation>
    </message>
    <message>
        <source>Choose a field</source>
        <translation>Choisissez un champ</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::ModelList</name>
    <message>
        <source>Subtypes and shared models</source>
        <translation>Sous-types et modèles partagés</translation>
    </message>
    <message>
        <source>Add Subtype</source>
        <translation>Ajouter un sous-type</translation>
    </message>
    <message>
        <source>Add Shared Model</source>
        <translation>Ajouter un modèle partagé</translation>
    </message>
    <message>
        <source>Add the Subtypes That Have No Model</source>
        <translation>Ajouter les sous-types sans modèle</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Retirer %1</translation>
    </message>
    <message>
        <source>More Commands</source>
        <translation>Autres commandes</translation>
    </message>
    <message>
        <source>Shared models</source>
        <translation>Modèles partagés</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::PackageWatcher</name>
    <message>
        <source>%1 was changed in its folder, and brings a migration. Until you run it, the world goes on with its own copy.</source>
        <translation>%1 a été modifié dans son dossier et apporte une migration. Tant que vous ne l’exécutez pas, le monde continue avec sa propre copie.</translation>
    </message>
    <message>
        <source>Reloaded from its folder: %1</source>
        <translation>Rechargé depuis son dossier&#xa0;: %1</translation>
    </message>
    <message>
        <source>Packages</source>
        <translation>Paquets</translation>
    </message>
    <message>
        <source>This could not be taken from the packages’ folders. The world goes on with what it has.</source>
        <translation>Ceci n’a pas pu être repris des dossiers des paquets. Le monde continue avec ce qu’il a.</translation>
    </message>
    <message>
        <source>Migration available…</source>
        <translation>Migration disponible…</translation>
    </message>
    <message>
        <source>Package not reloaded…</source>
        <translation>Paquet non rechargé…</translation>
    </message>
    <message>
        <source>The folder of %1 has a newer version than this world.</source>
        <translation>Le dossier de %1 a une version plus récente que ce monde.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::PlanView</name>
    <message>
        <source>Changes</source>
        <translation>Modifications</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Refus</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Messages</translation>
    </message>
    <message>
        <source>Find a document, field or value</source>
        <translation>Rechercher un document, un champ ou une valeur</translation>
    </message>
    <message>
        <source>Tick All</source>
        <translation>Tout cocher</translation>
    </message>
    <message>
        <source>Untick All</source>
        <translation>Tout décocher</translation>
    </message>
    <message>
        <source>Applies to the documents that are listed</source>
        <translation>S’applique aux documents listés</translation>
    </message>
    <message>
        <source>Nothing would change.</source>
        <translation>Rien ne changerait.</translation>
    </message>
    <message>
        <source>No change holds this text.</source>
        <translation>Aucune modification ne contient ce texte.</translation>
    </message>
    <message>
        <source>Refused (%L1)</source>
        <translation>Refus (%L1)</translation>
    </message>
    <message>
        <source>Notices (%L1)</source>
        <translation>Messages (%L1)</translation>
    </message>
    <message>
        <source>Documents that change: %L1</source>
        <translation>Documents qui changent&#xa0;: %L1</translation>
    </message>
    <message>
        <source>New documents: %L1</source>
        <translation>Nouveaux documents&#xa0;: %L1</translation>
    </message>
    <message>
        <source>No document changes</source>
        <translation>Aucun document ne change</translation>
    </message>
    <message>
        <source>Left out: %L1</source>
        <translation>Omis&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Unchanged: %L1</source>
        <translation>Inchangés&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Refused: %L1</source>
        <translation>Refus&#xa0;: %L1</translation>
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
        <translation>%1 · corrigibles&#xa0;: %L2</translation>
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
    <message>
        <source>Fix</source>
        <translation>Correction</translation>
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
        <source>No problem matches the filter.</source>
        <translation>Aucun problème ne correspond au filtre.</translation>
    </message>
    <message>
        <source>Retry Failed Migrations</source>
        <translation>Réessayer les migrations en échec</translation>
    </message>
    <message>
        <source>A note is something that Foundry mends or drops by itself, or a broken link.</source>
        <translation>Une remarque signale ce que Foundry corrige ou abandonne de lui-même, ou un lien rompu.</translation>
    </message>
    <message>
        <source>Fix All of This Cause…</source>
        <translation>Tout corriger pour cette cause…</translation>
    </message>
    <message>
        <source>Fix All (%L1)…</source>
        <translation>Tout corriger (%L1)…</translation>
    </message>
    <message>
        <source>Fix All…</source>
        <translation>Tout corriger…</translation>
    </message>
    <message>
        <source>Shows what would change for all listed problems that have a plain fix.</source>
        <translation>Montre ce qui changerait pour tous les problèmes listés qui ont une correction simple.</translation>
    </message>
    <message>
        <source>Fix Selected…</source>
        <translation>Corriger la sélection…</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::QuickOpen</name>
    <message>
        <source>Quick Open</source>
        <translation>Ouverture rapide</translation>
    </message>
    <message>
        <source>Go to a document, a pack or a command</source>
        <translation>Aller à un document, un compendium ou une commande</translation>
    </message>
    <message>
        <source>Documents and commands</source>
        <translation>Documents et commandes</translation>
    </message>
    <message>
        <source>Type a name, some words of the text or a UUID. Start with &gt; for commands only.</source>
        <translation>Saisissez un nom, des mots du texte ou un UUID. Commencez par &gt; pour les commandes seules.</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>Rien ne correspond.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::RangeCommands</name>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Ouvrir</translation>
    </message>
    <message>
        <source>&amp;Edit the Cell</source>
        <translation>&amp;Modifier la cellule</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>Copy with &amp;Titles</source>
        <translation>Copier avec les &amp;titres</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Co&amp;ller</translation>
    </message>
    <message>
        <source>&amp;Fill Down</source>
        <translation>&amp;Recopier vers le bas</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Vider</translation>
    </message>
    <message>
        <source>Cells copied: %L1</source>
        <translation>Cellules copiées&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Nothing was pasted.</source>
        <translation>Rien n’a été collé.</translation>
    </message>
    <message>
        <source>Select a cell to paste into.</source>
        <translation>Sélectionnez une cellule où coller.</translation>
    </message>
    <message>
        <source>The clipboard holds no text.</source>
        <translation>Le presse-papiers ne contient pas de texte.</translation>
    </message>
    <message>
        <source>Rows that reach below the table, and are left out: %L1</source>
        <translation>Lignes qui dépassent du tableau et sont omises&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Columns that reach past the table, and are left out: %L1</source>
        <translation>Colonnes qui dépassent du tableau et sont omises&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Paste into the Table</source>
        <translation>Coller dans le tableau</translation>
    </message>
    <message>
        <source>Select a cell, and those below it that are to get its value.</source>
        <translation>Sélectionnez une cellule et, en dessous, celles qui doivent recevoir sa valeur.</translation>
    </message>
    <message>
        <source>Fill Down</source>
        <translation>Recopier vers le bas</translation>
    </message>
    <message>
        <source>Clear Cells</source>
        <translation>Vider les cellules</translation>
    </message>
    <message>
        <source>Done: %1.</source>
        <translation>Fait&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The cell was not changed.</source>
        <translation>La cellule n’a pas été modifiée.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::RichActions</name>
    <message>
        <source>Paste as Plain Text</source>
        <translation>Coller en texte brut</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Paragraph Style</source>
        <translation>Style de paragraphe</translation>
    </message>
    <message>
        <source>Paragraph</source>
        <translation>Paragraphe</translation>
    </message>
    <message>
        <source>Heading %1</source>
        <translation>Titre %1</translation>
    </message>
    <message>
        <source>Code Block</source>
        <translation>Bloc de code</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Bold</source>
        <translation>Gras</translation>
    </message>
    <message>
        <source>Italic</source>
        <translation>Italique</translation>
    </message>
    <message>
        <source>Underline</source>
        <translation>Souligné</translation>
    </message>
    <message>
        <source>Strikethrough</source>
        <translation>Barré</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Superscript</source>
        <translation>Exposant</translation>
    </message>
    <message>
        <source>Subscript</source>
        <translation>Indice</translation>
    </message>
    <message>
        <source>Clear Formatting</source>
        <translation>Effacer la mise en forme</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Couleur</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rouge</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Orange</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Vert</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Bleu</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Violet</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Autre…</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>Alignement</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>À gauche</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centré</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>À droite</translation>
    </message>
    <message>
        <source>Justified</source>
        <translation>Justifié</translation>
    </message>
    <message>
        <source>Lists and Quotes</source>
        <translation>Listes et citations</translation>
    </message>
    <message>
        <source>Bulleted List</source>
        <translation>Liste à puces</translation>
    </message>
    <message>
        <source>Numbered List</source>
        <translation>Liste numérotée</translation>
    </message>
    <message>
        <source>Indent Item</source>
        <translation>Augmenter le retrait</translation>
    </message>
    <message>
        <source>Outdent Item</source>
        <translation>Diminuer le retrait</translation>
    </message>
    <message>
        <source>Quote</source>
        <translation>Citation</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Insérer</translation>
    </message>
    <message>
        <source>Link to a Document…</source>
        <translation>Lien vers un document…</translation>
    </message>
    <message>
        <source>Web Link…</source>
        <translation>Lien web…</translation>
    </message>
    <message>
        <source>Image…</source>
        <translation>Image…</translation>
    </message>
    <message>
        <source>Horizontal Rule</source>
        <translation>Ligne horizontale</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>Insert Table</source>
        <translation>Insérer un tableau</translation>
    </message>
    <message>
        <source>Insert Row Above</source>
        <translation>Insérer une ligne au-dessus</translation>
    </message>
    <message>
        <source>Insert Row Below</source>
        <translation>Insérer une ligne en dessous</translation>
    </message>
    <message>
        <source>Insert Column Before</source>
        <translation>Insérer une colonne avant</translation>
    </message>
    <message>
        <source>Insert Column After</source>
        <translation>Insérer une colonne après</translation>
    </message>
    <message>
        <source>Toggle Header</source>
        <translation>Activer ou désactiver l’en-tête</translation>
    </message>
    <message>
        <source>Merge Cells</source>
        <translation>Fusionner les cellules</translation>
    </message>
    <message>
        <source>Split Cell</source>
        <translation>Scinder la cellule</translation>
    </message>
    <message>
        <source>Delete Row</source>
        <translation>Supprimer la ligne</translation>
    </message>
    <message>
        <source>Delete Column</source>
        <translation>Supprimer la colonne</translation>
    </message>
    <message>
        <source>Delete Table</source>
        <translation>Supprimer le tableau</translation>
    </message>
    <message>
        <source>Secret</source>
        <translation>Secret</translation>
    </message>
    <message>
        <source>Make Secret</source>
        <translation>Rendre secret</translation>
    </message>
    <message>
        <source>Reveal to Players</source>
        <translation>Révéler aux joueurs</translation>
    </message>
    <message>
        <source>Hide Again</source>
        <translation>Masquer de nouveau</translation>
    </message>
    <message>
        <source>Make Ordinary Text</source>
        <translation>Convertir en texte ordinaire</translation>
    </message>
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
    <name>sheetsmith::ui::RichDocument</name>
    <message>
        <source>Text of more than %L1 characters can be edited only as source.</source>
        <translation>Un texte de plus de %L1 caractères ne se modifie que dans sa source.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::RichEdit</name>
    <message>
        <source>Nothing was pasted. %1</source>
        <translation>Rien n’a été collé. %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::RichEditor</name>
    <message>
        <source>Edit Source</source>
        <translation>Modifier la source</translation>
    </message>
    <message>
        <source>Edit the HTML source (%1)</source>
        <translation>Modifier la source HTML (%1)</translation>
    </message>
    <message>
        <source>Formatting</source>
        <translation>Mise en forme</translation>
    </message>
    <message>
        <source>More Commands</source>
        <translation>Autres commandes</translation>
    </message>
    <message>
        <source>This can only be edited as source. %1</source>
        <translation>Ceci ne se modifie que dans la source. %1</translation>
    </message>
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
    <name>sheetsmith::ui::RichView</name>
    <message>
        <source>%1 is not in this world.</source>
        <translation>%1 n’est pas dans ce monde.</translation>
    </message>
    <message>
        <source>Only web and mail links open here, not %1</source>
        <translation>Seuls les liens web et e-mail s’ouvrent ici, pas %1</translation>
    </message>
    <message>
        <source>No program could open %1</source>
        <translation>Aucun programme n’a pu ouvrir %1</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>Ouvrir %1</translation>
    </message>
    <message>
        <source>Ctrl+click to open %1</source>
        <translation>Ctrl+clic pour ouvrir %1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::RollingBackups</name>
    <message>
        <source>No backup could be made: %1</source>
        <translation>Aucune sauvegarde n’a pu être faite&#xa0;: %1</translation>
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
    <message>
        <source>Change Type…</source>
        <translation>Changer de type…</translation>
    </message>
    <message>
        <source>You may see only its name and image</source>
        <translation>Vous ne pouvez voir que son nom et son image</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>Lecture seule</translation>
    </message>
    <message>
        <source>Revisions</source>
        <translation>Révisions</translation>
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
    <message>
        <source>What you typed in %1 could not be saved.</source>
        <translation>Impossible d’enregistrer votre saisie dans %1.</translation>
    </message>
    <message>
        <source>&amp;Keep Editing</source>
        <translation>&amp;Continuer à modifier</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TablePane</name>
    <message>
        <source>Reading… %1%</source>
        <translation>Lecture… %1%</translation>
    </message>
    <message>
        <source>The table could not be read.</source>
        <translation>Le tableau n’a pas pu être lu.</translation>
    </message>
    <message>
        <source>Table of documents</source>
        <translation>Tableau des documents</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vues</translation>
    </message>
    <message>
        <source>Columns…</source>
        <translation>Colonnes…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Save these rows and columns as CSV or TSV</source>
        <translation>Enregistrer ces lignes et colonnes en CSV ou TSV</translation>
    </message>
    <message>
        <source>Search: %1</source>
        <translation>Recherche&#xa0;: %1</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message>
        <source>There are no documents here.</source>
        <translation>Il n’y a aucun document ici.</translation>
    </message>
    <message>
        <source>No document passes the filter.</source>
        <translation>Aucun document ne correspond au filtre.</translation>
    </message>
    <message>
        <source>Rows: %L1</source>
        <translation>Lignes&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Rows: %L1 of %L2</source>
        <translation>Lignes&#xa0;: %L1 sur %L2</translation>
    </message>
    <message>
        <source>%1 · Selected: %L2</source>
        <translation>%1 · Sélection&#xa0;: %L2</translation>
    </message>
    <message>
        <source>Without documents there are no fields to choose from.</source>
        <translation>Sans documents, il n’y a aucun champ à choisir.</translation>
    </message>
    <message>
        <source>Looking for fields</source>
        <translation>Recherche des champs</translation>
    </message>
    <message>
        <source>The fields could not be listed.</source>
        <translation>Les champs n’ont pas pu être listés.</translation>
    </message>
    <message>
        <source>There are no rows to export.</source>
        <translation>Il n’y a aucune ligne à exporter.</translation>
    </message>
    <message>
        <source>Sort &amp;Descending</source>
        <translation>Tri &amp;décroissant</translation>
    </message>
    <message>
        <source>Sort &amp;Ascending</source>
        <translation>&amp;Tri croissant</translation>
    </message>
    <message>
        <source>&amp;Filter by This Column</source>
        <translation>&amp;Filtrer par cette colonne</translation>
    </message>
    <message>
        <source>&amp;Select This Column</source>
        <translation>&amp;Sélectionner cette colonne</translation>
    </message>
    <message>
        <source>&amp;Remove This Column</source>
        <translation>&amp;Retirer cette colonne</translation>
    </message>
    <message>
        <source>&amp;Columns…</source>
        <translation>&amp;Colonnes…</translation>
    </message>
    <message>
        <source>&amp;Save This View…</source>
        <translation>&amp;Enregistrer cette vue…</translation>
    </message>
    <message>
        <source>Save This View</source>
        <translation>Enregistrer cette vue</translation>
    </message>
    <message>
        <source>A name for these rows, columns, order and filter:</source>
        <translation>Un nom pour ces lignes, ces colonnes, ce tri et ce filtre&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Delete a View</source>
        <translation>&amp;Supprimer une vue</translation>
    </message>
    <message>
        <source>The view “%1” was deleted.</source>
        <translation>La vue «&#xa0;%1&#xa0;» a été supprimée.</translation>
    </message>
    <message>
        <source>&amp;Reset Columns, Order and Filter</source>
        <translation>&amp;Réinitialiser les colonnes, le tri et le filtre</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TableSwitch</name>
    <message>
        <source>The pack, folder or type of the view “%1” is no longer in the world.</source>
        <translation>Le compendium, le dossier ou le type de la vue «&#xa0;%1&#xa0;» n’est plus dans le monde.</translation>
    </message>
    <message>
        <source>Typing Not Stored</source>
        <translation>Saisie non enregistrée</translation>
    </message>
    <message>
        <source>What you typed into the cell was refused. Discard it?</source>
        <translation>Votre saisie dans la cellule a été refusée. L’abandonner&#xa0;?</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TextGrid</name>
    <message>
        <source>No text passes these filters.</source>
        <translation>Aucun texte ne correspond à ces filtres.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TextGridModel</name>
    <message>
        <source>missing</source>
        <translation>manquant</translation>
    </message>
    <message>
        <source>Package</source>
        <translation>Paquet</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documents</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>complet</translation>
    </message>
    <message>
        <source>%1%, %L2 missing</source>
        <translation>%1 %, %L2 à traduire</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TranslationsWindow</name>
    <message>
        <source>Types and Translations</source>
        <translation>Types et traductions</translation>
    </message>
    <message>
        <source>&amp;Try Again</source>
        <translation>&amp;Réessayer</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Types</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Champs</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Choix</translation>
    </message>
    <message>
        <source>Other Texts</source>
        <translation>Autres textes</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>Add a Language…</source>
        <translation>Ajouter une langue…</translation>
    </message>
    <message>
        <source>Filter by key or text</source>
        <translation>Filtrer par clé ou par texte</translation>
    </message>
    <message>
        <source>Package</source>
        <translation>Paquet</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>All texts</source>
        <translation>Tous les textes</translation>
    </message>
    <message>
        <source>Missing texts</source>
        <translation>Textes manquants</translation>
    </message>
    <message>
        <source>Mismatched placeholders</source>
        <translation>Variables discordantes</translation>
    </message>
    <message>
        <source>All packages</source>
        <translation>Tous les paquets</translation>
    </message>
    <message>
        <source>All languages</source>
        <translation>Toutes les langues</translation>
    </message>
    <message>
        <source>Add a Language</source>
        <translation>Ajouter une langue</translation>
    </message>
    <message>
        <source>Its code, such as it or pt-BR:</source>
        <translation>Son code, par exemple it ou pt-BR&#xa0;:</translation>
    </message>
    <message>
        <source>The text %1 could not be saved.</source>
        <translation>Impossible d’enregistrer le texte %1.</translation>
    </message>
    <message>
        <source>Texts saved in this world only: %L1. They are written to the folder once that is possible, and File &gt; Export to Foundry includes them.</source>
        <translation>Textes enregistrés dans ce monde seulement&#xa0;: %L1. Ils seront écrits dans le dossier dès que possible, et Fichier &gt; Exporter vers Foundry les inclut.</translation>
    </message>
    <message>
        <source>Same as in English</source>
        <translation>Identiques à l’anglais</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::TroubleBanner</name>
    <message>
        <source>The world&apos;s file is damaged. Parts of it may be missing here, and changes may fail.</source>
        <translation>Le fichier du monde est endommagé. Des parties peuvent manquer ici, et des modifications peuvent échouer.</translation>
    </message>
    <message>
        <source>This world&apos;s file or folder is read-only. You can read and export it, but not save changes.</source>
        <translation>Le fichier ou le dossier de ce monde est en lecture seule. Vous pouvez le lire et l’exporter, mais pas enregistrer de modifications.</translation>
    </message>
    <message>
        <source>%1 Changes cannot be saved until that is mended.</source>
        <translation>%1 Aucune modification ne peut être enregistrée tant que ce n’est pas réglé.</translation>
    </message>
    <message>
        <source>Restore a Backup…</source>
        <translation>Restaurer une sauvegarde…</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Réessayer</translation>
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
    <message>
        <source>Only what you may change was changed.</source>
        <translation>Seul ce que vous avez le droit de modifier a été modifié.</translation>
    </message>
    <message>
        <source>Dropped the last change that was not applied yet.</source>
        <translation>La dernière modification non encore appliquée a été abandonnée.</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::UsedByButton</name>
    <message>
        <source>Show the documents that refer to this one</source>
        <translation>Afficher les documents qui font référence à celui-ci</translation>
    </message>
    <message>
        <source>Used by %L1</source>
        <translation>Utilisé par %L1</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::UserCommands</name>
    <message>
        <source>a visitor</source>
        <translation>visiteur</translation>
    </message>
    <message>
        <source>You are viewing this world as %1. Nothing can be changed.</source>
        <translation>Vous voyez ce monde en tant que %1. Rien ne peut être modifié.</translation>
    </message>
    <message>
        <source>Not logged in</source>
        <translation>Non connecté</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The world cannot be viewed as that user.</source>
        <translation>Impossible de voir le monde en tant que cet utilisateur.</translation>
    </message>
    <message>
        <source>A Visitor</source>
        <translation>Visiteur</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::UsesModel</name>
    <message>
        <source>Used By</source>
        <translation>Utilisé par</translation>
    </message>
    <message>
        <source>Pack</source>
        <translation>Compendium</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Refers To</source>
        <translation>Fait référence à</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::WelcomePage</name>
    <message>
        <source>Look around Lantern, a small fantasy game.</source>
        <translation>Explorez Lantern, un petit jeu de fantasy.</translation>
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
    <message>
        <source>Make a world from a Foundry folder, pack or exported files.</source>
        <translation>Créez un monde à partir d’un dossier Foundry, d’un compendium ou de fichiers exportés.</translation>
    </message>
    <message>
        <source>Open an existing world file.</source>
        <translation>Ouvrez un fichier de monde existant.</translation>
    </message>
    <message>
        <source>Design a game of your own, in a new world.</source>
        <translation>Concevez votre propre jeu, dans un nouveau monde.</translation>
    </message>
    <message>
        <source>Open a Sapling Project…</source>
        <translation>Ouvrir un projet Sapling…</translation>
    </message>
</context>
<context>
    <name>sheetsmith::ui::Workspace</name>
    <message>
        <source>That document is not in the world now.</source>
        <translation>Ce document n’est plus dans le monde.</translation>
    </message>
    <message>
        <source>Fix Problems</source>
        <translation>Corriger les problèmes</translation>
    </message>
</context>
</TS>
