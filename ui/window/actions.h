#pragma once

#include <QAction>
#include <QCoreApplication>

namespace sheetsmith::ui {

/// Every fixed command of the window, with its text, icon and shortcut. Others place and connect them.
class Actions
{
    Q_DECLARE_TR_FUNCTIONS(Actions)

    struct Caption {
        QAction* action;
        const char* text;
    };

    QWidget* m_window;
    QList<Caption> m_captions;

    QAction* add(const char* name, const char* text, const QString& iconName = {},
                 const QList<QKeySequence>& shortcuts = {});
    /// The platform's keys, and `portable` where it has none or other ones.
    static QList<QKeySequence> keys(QKeySequence::StandardKey standard, const QKeySequence& portable = {});

public:
    explicit Actions(QWidget* window);
    Q_DISABLE_COPY_MOVE(Actions)

    /// Disables those that need a world, or enables them.
    void setWorldOpen(bool open) const;

    QAction* newWorld = add("newWorld", QT_TR_NOOP("&New World…"), "add");
    QAction* openWorld = add("openWorld", QT_TR_NOOP("&Open World…"), "open", keys(QKeySequence::Open));
    QAction* openSample = add("openSample", QT_TR_NOOP("Open the &Sample World"), "world");
    QAction* openSapling = add("openSapling", QT_TR_NOOP("Open a Sap&ling Project…"), "kind-record");
    QAction* closeWorld = add("closeWorld", QT_TR_NOOP("&Close World"));
    QAction* importFiles = add("import", QT_TR_NOOP("&Import…"), "import", {Qt::CTRL | Qt::SHIFT | Qt::Key_I});
    QAction* importSpreadsheet = add("importSpreadsheet", QT_TR_NOOP("Import a Spreads&heet…"));
    QAction* exportWorld = add("export", QT_TR_NOOP("&Export…"), "export", {Qt::CTRL | Qt::Key_E});
    QAction* exportModule = add("exportModule", QT_TR_NOOP("Export as a &Module…"));
    QAction* exportPackage = add("exportPackage", QT_TR_NOOP("Export to &Foundry…"));
    QAction* exportSchemas = add("exportSchemas", QT_TR_NOOP("Export &JSON Schemas…"));
    QAction* writeBack =
        add("writeBack", QT_TR_NOOP("&Write Back to Foundry…"), {}, {Qt::CTRL | Qt::SHIFT | Qt::Key_G});
    QAction* packages = add("packages", QT_TR_NOOP("&Packages…"), "pack");
    QAction* designer = add("designer", QT_TR_NOOP("Schema &Designer…"), "tag", {Qt::CTRL | Qt::SHIFT | Qt::Key_D});
    QAction* newSystem = add("newSystem", QT_TR_NOOP("New S&ystem…"), "tag");
    QAction* translations = add("translations", QT_TR_NOOP("&Types and Translations…"));
    QAction* migrations = add("migrations", QT_TR_NOOP("Mi&grations…"));
    QAction* backups = add("showBackups", QT_TR_NOOP("&Backups…"));
    QAction* quit = add("quit", QT_TR_NOOP("&Quit"), {}, keys(QKeySequence::Quit, Qt::CTRL | Qt::Key_Q));

    QAction* undo = add("undo", QT_TR_NOOP("&Undo"), "undo", keys(QKeySequence::Undo));
    QAction* redo = add("redo", QT_TR_NOOP("&Redo"), "redo", keys(QKeySequence::Redo, Qt::CTRL | Qt::Key_Y));
    QAction* search = add("findDocument", QT_TR_NOOP("&Search Everything"), "search", keys(QKeySequence::Find));
    QAction* findField = add("findField", QT_TR_NOOP("&Find a Field"), {}, {Qt::CTRL | Qt::SHIFT | Qt::Key_F});
    QAction* replace = add("replace", QT_TR_NOOP("Find and Re&place…"), {}, {Qt::CTRL | Qt::Key_H});
    QAction* editTogether = add("editTogether", QT_TR_NOOP("Edit To&gether"), "duplicate", {Qt::CTRL | Qt::Key_G});

    QAction* create = add("create", QT_TR_NOOP("&Create…"), "add", keys(QKeySequence::New));
    QAction* createFolder =
        add("createFolder", QT_TR_NOOP("Create &Folder…"), "add-folder", {Qt::CTRL | Qt::SHIFT | Qt::Key_N});
    QAction* createCollection = add("createCollection", QT_TR_NOOP("Create Co&llection…"));
    QAction* rename = add("rename", QT_TR_NOOP("&Rename…"), {}, {Qt::Key_F2});
    QAction* duplicate = add("duplicate", QT_TR_NOOP("D&uplicate"), "duplicate", {Qt::CTRL | Qt::Key_D});
    QAction* moveTo = add("moveTo", QT_TR_NOOP("&Move To…"), {}, {Qt::CTRL | Qt::SHIFT | Qt::Key_M});
    QAction* copyTo = add("copyTo", QT_TR_NOOP("Copy &To…"));
    QAction* changeType = add("changeType", QT_TR_NOOP("Change T&ype…"));
    QAction* refresh = add("refresh", QT_TR_NOOP("Refresh from &Source…"));
    QAction* refreshAll = add("refreshAll", QT_TR_NOOP("Refresh &All Copies in the World…"));
    QAction* copyUuid = add("copyUuid", QT_TR_NOOP("Copy UU&ID"), {}, keys(QKeySequence::Copy));
    QAction* exportDocument = add("exportDocument", QT_TR_NOOP("&Export Document…"), "export");
    QAction* remove = add("delete", QT_TR_NOOP("&Delete"), "remove", {Qt::Key_Delete, Qt::CTRL | Qt::Key_Backspace});

    QAction* quickOpen = add("quickOpen", QT_TR_NOOP("&Quick Open…"), {}, {Qt::CTRL | Qt::Key_K});
    QAction* back = add("back", QT_TR_NOOP("&Back"), "back", keys(QKeySequence::Back));
    QAction* forward = add("forward", QT_TR_NOOP("&Forward"), "forward", keys(QKeySequence::Forward));
    QAction* nextTab =
        add("nextTab", QT_TR_NOOP("&Next Tab"), {}, keys(QKeySequence::NextChild, Qt::CTRL | Qt::Key_PageDown));
    QAction* previousTab = add("previousTab", QT_TR_NOOP("&Previous Tab"), {},
                               keys(QKeySequence::PreviousChild, Qt::CTRL | Qt::Key_PageUp));
    QAction* closeTab = add("closeTab", QT_TR_NOOP("&Close Tab"), {}, keys(QKeySequence::Close, Qt::CTRL | Qt::Key_W));
    QAction* closeOtherTabs = add("closeOtherTabs", QT_TR_NOOP("Close &Other Tabs"));
    QAction* showInList = add("showInList", QT_TR_NOOP("Show in the &List"), {}, {Qt::CTRL | Qt::Key_L});
    QAction* nextPane = add("nextPane", QT_TR_NOOP("Next P&ane"), {}, {Qt::Key_F6});

    QAction* table = add("showTable", QT_TR_NOOP("Ta&ble"), "text-table", {Qt::CTRL | Qt::Key_T});
    QAction* sheetBeside =
        add("sheetBeside", QT_TR_NOOP("&Sheet Beside the Table"), "beside", {Qt::CTRL | Qt::SHIFT | Qt::Key_T});
    QAction* byFolder = add("byFolder", QT_TR_NOOP("By &Folder"), "kind-folder");
    QAction* byType = add("byType", QT_TR_NOOP("By &Type"), "tag");
    QAction* problems = add("showProblems", QT_TR_NOOP("&Problems"), {}, {Qt::CTRL | Qt::SHIFT | Qt::Key_P});
    QAction* history = add("showHistory", QT_TR_NOOP("&History"), "history", {Qt::CTRL | Qt::SHIFT | Qt::Key_H});

    QAction* revisions = add("revisions", QT_TR_NOOP("Re&visions…"), "history", {Qt::CTRL | Qt::ALT | Qt::Key_H});
    QAction* trash = add("showTrash", QT_TR_NOOP("&Trash…"), "remove");
    QAction* pruneHistory = add("pruneHistory", QT_TR_NOOP("Prune the &History…"));

    QAction* users = add("users", QT_TR_NOOP("&Manage Users…"));
    QAction* ownership = add("ownership", QT_TR_NOOP("O&wnership…"));
    QAction* viewAs = add("viewAs", QT_TR_NOOP("&View As"));
    QAction* stopViewing = add("stopViewing", QT_TR_NOOP("&Back to Your Own View"));
    QAction* exportSafeCopy = add("exportSafeCopy", QT_TR_NOOP("&Export a Player-Safe Copy…"));
    QAction* changePassword = add("changePassword", QT_TR_NOOP("Change Your &Password…"));
    QAction* switchUser = add("switchUser", QT_TR_NOOP("&Switch User…"));
    QAction* logOut = add("logOut", QT_TR_NOOP("Log &Out"));

    QAction* about = add("about", QT_TR_NOOP("&About Sheetsmith"));
};

} // namespace sheetsmith::ui
