#include "model/document/kinds.h"

#include <QCoreApplication>

#include <algorithm>

namespace sheetsmith {
namespace {

template <typename Item, typename Predicate>
const Item* firstWhere(const QList<Item>& items, Predicate predicate)
{
    const auto found = std::find_if(items.begin(), items.end(), predicate);
    return found == items.end() ? nullptr : &*found;
}

} // namespace

const QList<DocumentKind>& documentKinds()
{
    constexpr bool primary = true;
    constexpr bool inner = false;
    constexpr bool typed = true;
    constexpr bool plain = false;
    static const QList<DocumentKind> kinds{
        {"Actor",
         "actors",
         primary,
         typed,
         {{"items", "Item"}, {"effects", "ActiveEffect"}},
         QT_TRANSLATE_NOOP("Kind", "Actor"),
         QT_TRANSLATE_NOOP("Kind", "Actors")},
        {"Item",
         "items",
         primary,
         typed,
         {{"effects", "ActiveEffect"}},
         QT_TRANSLATE_NOOP("Kind", "Item"),
         QT_TRANSLATE_NOOP("Kind", "Items")},
        {"ActiveEffect",
         "effects",
         primary,
         typed,
         {},
         QT_TRANSLATE_NOOP("Kind", "Effect"),
         QT_TRANSLATE_NOOP("Kind", "Effects")},
        {"JournalEntry",
         "journal",
         primary,
         plain,
         {{"pages", "JournalEntryPage"}, {"categories", "JournalEntryCategory"}},
         QT_TRANSLATE_NOOP("Kind", "Journal"),
         QT_TRANSLATE_NOOP("Kind", "Journals")},
        {"RollTable",
         "tables",
         primary,
         plain,
         {{"results", "TableResult"}},
         QT_TRANSLATE_NOOP("Kind", "Roll Table"),
         QT_TRANSLATE_NOOP("Kind", "Roll Tables")},
        {"Scene",
         "scenes",
         primary,
         plain,
         {{"drawings", "Drawing"},
          {"levels", "Level"},
          {"lights", "AmbientLight"},
          {"notes", "Note"},
          {"regions", "Region"},
          {"sounds", "AmbientSound"},
          {"templates", "MeasuredTemplate"},
          {"tiles", "Tile"},
          {"tokens", "Token"},
          {"walls", "Wall"}},
         QT_TRANSLATE_NOOP("Kind", "Scene"),
         QT_TRANSLATE_NOOP("Kind", "Scenes")},
        {"Macro",
         "macros",
         primary,
         plain,
         {},
         QT_TRANSLATE_NOOP("Kind", "Macro"),
         QT_TRANSLATE_NOOP("Kind", "Macros")},
        {"Playlist",
         "playlists",
         primary,
         plain,
         {{"sounds", "PlaylistSound"}},
         QT_TRANSLATE_NOOP("Kind", "Playlist"),
         QT_TRANSLATE_NOOP("Kind", "Playlists")},
        {"Cards",
         "cards",
         primary,
         typed,
         {{"cards", "Card"}},
         QT_TRANSLATE_NOOP("Kind", "Card Stack"),
         QT_TRANSLATE_NOOP("Kind", "Card Stacks")},
        {"Adventure",
         "adventures",
         primary,
         plain,
         {},
         QT_TRANSLATE_NOOP("Kind", "Adventure"),
         QT_TRANSLATE_NOOP("Kind", "Adventures")},
        {"Combat",
         "combats",
         primary,
         typed,
         {{"combatants", "Combatant"}, {"groups", "CombatantGroup"}},
         QT_TRANSLATE_NOOP("Kind", "Encounter"),
         QT_TRANSLATE_NOOP("Kind", "Encounters")},
        {"ChatMessage",
         "messages",
         primary,
         typed,
         {},
         QT_TRANSLATE_NOOP("Kind", "Chat Message"),
         QT_TRANSLATE_NOOP("Kind", "Chat Messages")},
        {"User", "users", primary, plain, {}, QT_TRANSLATE_NOOP("Kind", "User"), QT_TRANSLATE_NOOP("Kind", "Users")},
        {"Setting",
         "settings",
         primary,
         plain,
         {},
         QT_TRANSLATE_NOOP("Kind", "Setting"),
         QT_TRANSLATE_NOOP("Kind", "Settings")},
        {"FogExploration",
         "fog",
         primary,
         plain,
         {},
         QT_TRANSLATE_NOOP("Kind", "Explored Area"),
         QT_TRANSLATE_NOOP("Kind", "Explored Areas")},
        {"Folder",
         "folders",
         primary,
         plain,
         {},
         QT_TRANSLATE_NOOP("Kind", "Folder"),
         QT_TRANSLATE_NOOP("Kind", "Folders")},
        {"JournalEntryPage",
         "pages",
         inner,
         typed,
         {},
         QT_TRANSLATE_NOOP("Kind", "Page"),
         QT_TRANSLATE_NOOP("Kind", "Pages")},
        {"JournalEntryCategory",
         "categories",
         inner,
         plain,
         {},
         QT_TRANSLATE_NOOP("Kind", "Category"),
         QT_TRANSLATE_NOOP("Kind", "Categories")},
        {"TableResult",
         "results",
         inner,
         plain,
         {},
         QT_TRANSLATE_NOOP("Kind", "Result"),
         QT_TRANSLATE_NOOP("Kind", "Results")},
        {"PlaylistSound",
         "sounds",
         inner,
         plain,
         {},
         QT_TRANSLATE_NOOP("Kind", "Track"),
         QT_TRANSLATE_NOOP("Kind", "Tracks")},
        {"Card", "cards", inner, typed, {}, QT_TRANSLATE_NOOP("Kind", "Card"), QT_TRANSLATE_NOOP("Kind", "Cards")},
        {"Combatant",
         "combatants",
         inner,
         typed,
         {},
         QT_TRANSLATE_NOOP("Kind", "Combatant"),
         QT_TRANSLATE_NOOP("Kind", "Combatants")},
        {"CombatantGroup",
         "groups",
         inner,
         typed,
         {},
         QT_TRANSLATE_NOOP("Kind", "Group"),
         QT_TRANSLATE_NOOP("Kind", "Groups")},
        {"Token",
         "tokens",
         inner,
         plain,
         {{"delta", "ActorDelta", true}},
         QT_TRANSLATE_NOOP("Kind", "Token"),
         QT_TRANSLATE_NOOP("Kind", "Tokens")},
        {"ActorDelta",
         "delta",
         inner,
         plain,
         {{"items", "Item"}, {"effects", "ActiveEffect"}},
         QT_TRANSLATE_NOOP("Kind", "Token Override"),
         QT_TRANSLATE_NOOP("Kind", "Token Overrides")},
        {"Region",
         "regions",
         inner,
         plain,
         {{"behaviors", "RegionBehavior"}},
         QT_TRANSLATE_NOOP("Kind", "Region"),
         QT_TRANSLATE_NOOP("Kind", "Regions")},
        {"RegionBehavior",
         "behaviors",
         inner,
         typed,
         {},
         QT_TRANSLATE_NOOP("Kind", "Behavior"),
         QT_TRANSLATE_NOOP("Kind", "Behaviors")},
        {"Drawing",
         "drawings",
         inner,
         plain,
         {},
         QT_TRANSLATE_NOOP("Kind", "Drawing"),
         QT_TRANSLATE_NOOP("Kind", "Drawings")},
        {"Level", "levels", inner, plain, {}, QT_TRANSLATE_NOOP("Kind", "Level"), QT_TRANSLATE_NOOP("Kind", "Levels")},
        {"AmbientLight",
         "lights",
         inner,
         plain,
         {},
         QT_TRANSLATE_NOOP("Kind", "Light"),
         QT_TRANSLATE_NOOP("Kind", "Lights")},
        {"Note",
         "notes",
         inner,
         plain,
         {},
         QT_TRANSLATE_NOOP("Kind", "Map Note"),
         QT_TRANSLATE_NOOP("Kind", "Map Notes")},
        {"AmbientSound",
         "sounds",
         inner,
         plain,
         {},
         QT_TRANSLATE_NOOP("Kind", "Sound"),
         QT_TRANSLATE_NOOP("Kind", "Sounds")},
        {"MeasuredTemplate",
         "templates",
         inner,
         plain,
         {},
         QT_TRANSLATE_NOOP("Kind", "Template"),
         QT_TRANSLATE_NOOP("Kind", "Templates")},
        {"Tile", "tiles", inner, plain, {}, QT_TRANSLATE_NOOP("Kind", "Tile"), QT_TRANSLATE_NOOP("Kind", "Tiles")},
        {"Wall", "walls", inner, plain, {}, QT_TRANSLATE_NOOP("Kind", "Wall"), QT_TRANSLATE_NOOP("Kind", "Walls")},
    };
    return kinds;
}

QString DocumentKind::label() const
{
    return QCoreApplication::translate("Kind", singular);
}

QString DocumentKind::pluralLabel() const
{
    return QCoreApplication::translate("Kind", plural);
}

const EmbeddedCollection* DocumentKind::collectionOf(const QString& kind) const
{
    return firstWhere(embedded, [&](const EmbeddedCollection& inside) { return inside.kind == kind; });
}

const EmbeddedCollection* DocumentKind::collectionAt(const QString& key) const
{
    return firstWhere(embedded, [&](const EmbeddedCollection& inside) { return inside.key == key; });
}

const DocumentKind* findKind(const QString& name)
{
    return firstWhere(documentKinds(), [&](const DocumentKind& kind) { return kind.name == name; });
}

const DocumentKind* findKindOfCollection(const QString& collection)
{
    return firstWhere(documentKinds(),
                      [&](const DocumentKind& kind) { return kind.primary && kind.collection == collection; });
}

QString kindLabel(const QString& name)
{
    const DocumentKind* kind = findKind(name);
    return kind ? kind->label() : name;
}

QString kindPluralLabel(const QString& name)
{
    const DocumentKind* kind = findKind(name);
    return kind ? kind->pluralLabel() : name;
}

} // namespace sheetsmith
