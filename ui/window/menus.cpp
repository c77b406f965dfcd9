#include "ui/window/menus.h"

#include "model/package/app_language.h"
#include "ui/common/chrome.h"
#include "ui/common/retranslation.h"
#include "ui/window/main_window.h"
#include "ui/window/preferences.h"

#include <QActionGroup>
#include <QDir>
#include <QMenuBar>
#include <QMessageBox>

namespace sheetsmith::ui {
namespace {

class Menus
{
    Q_DECLARE_TR_FUNCTIONS(Menus)

public:
    static void build(MainWindow* window, const Actions& actions)
    {
        QMenu* file = addMenu(window->menuBar(), "fileMenu", QT_TR_NOOP("&File"));
        file->addActions({actions.newWorld, actions.newSystem, actions.openWorld});
        fillWhenShown(addMenu(file, "recentMenu", QT_TR_NOOP("Open &Recent")), window, fillRecent);
        file->addActions({actions.openSample, actions.openSapling, actions.backups, actions.closeWorld});
        addGroup(file, {actions.importFiles, actions.importSpreadsheet, actions.exportWorld, actions.exportModule,
                        actions.writeBack});
        addGroup(file, {actions.packages, actions.migrations, actions.designer});
        file->addActions({actions.translations, actions.exportPackage, actions.exportSchemas});
        addGroup(file, {actions.quit});

        QMenu* edit = addMenu(window->menuBar(), "editMenu", QT_TR_NOOP("&Edit"));
        edit->addActions({actions.undo, actions.redo});
        addGroup(edit, {actions.search, actions.findField, actions.replace});
        addGroup(edit, {actions.trash, actions.pruneHistory});
        addGroup(edit, {actions.refreshAll});

        addDocumentActions(addMenu(window->menuBar(), "documentMenu", QT_TR_NOOP("&Document")), actions);

        QMenu* view = addMenu(window->menuBar(), "viewMenu", QT_TR_NOOP("&View"));
        view->addActions({actions.table, actions.sheetBeside});
        addGroup(view, {actions.byFolder, actions.byType});
        addGroup(view, {actions.problems, actions.history});
        view->addSeparator();
        fillWhenShown(addMenu(view, "languageMenu", QT_TR_NOOP("&Language")), window, fillLanguages);
        fillWhenShown(addMenu(view, "appearanceMenu", QT_TR_NOOP("&Appearance")), window, fillAppearances);

        QMenu* go = addMenu(window->menuBar(), "goMenu", QT_TR_NOOP("&Go"));
        go->addActions({actions.quickOpen, actions.back, actions.forward});
        addGroup(go, {actions.nextTab, actions.previousTab, actions.closeTab, actions.closeOtherTabs});
        addGroup(go, {actions.showInList, actions.nextPane});

        QMenu* users = addMenu(window->menuBar(), "usersMenu", QT_TR_NOOP("&Users"));
        users->addAction(actions.users);
        addGroup(users, {actions.viewAs, actions.stopViewing, actions.exportSafeCopy});
        addGroup(users, {actions.changePassword, actions.switchUser, actions.logOut});

        addMenu(window->menuBar(), "helpMenu", QT_TR_NOOP("&Help"))->addAction(actions.about);
        QObject::connect(actions.about, &QAction::triggered, window, [window] {
            QMessageBox::about(window, tr("About Sheetsmith"),
                               tr("Sheetsmith %1\n\nAn editor for tabletop game data.\nIt runs on Qt %2.")
                                   .arg(QCoreApplication::applicationVersion(), qVersion()));
        });
    }

    static void addGroup(QMenu* menu, const QList<QAction*>& actions)
    {
        menu->addSeparator();
        menu->addActions(actions);
    }

private:
    static QMenu* addMenu(QWidget* parent, const char* name, const char* title)
    {
        auto* menu = new QMenu(parent);
        menu->setObjectName(name);
        keepTranslated(menu, [menu, title] { menu->setTitle(tr(title)); });
        parent->addAction(menu->menuAction());
        return menu;
    }

    static void fillWhenShown(QMenu* menu, MainWindow* window, void (*fill)(QMenu*, MainWindow*))
    {
        QObject::connect(menu, &QMenu::aboutToShow, window, [=] {
            menu->clear();
            fill(menu, window);
        });
    }

    static void addChoice(QMenu* menu, const QString& text, bool chosen, const std::function<void()>& choose)
    {
        auto* group = menu->findChild<QActionGroup*>();
        QAction* action = menu->addAction(text, menu, choose);
        action->setActionGroup(group ? group : new QActionGroup(menu));
        action->setCheckable(true);
        action->setChecked(chosen);
    }

    static void fillRecent(QMenu* menu, MainWindow* window)
    {
        for (const QString& path : preferences::recentWorlds()) {
            const QString text = QString("&%1  ").arg(menu->actions().size() + 1);
            menu->addAction(text + literalCaption(QDir::toNativeSeparators(path)), window,
                            [window, path] { window->openWorld(path); });
        }
        if (menu->isEmpty())
            menu->addAction(tr("No worlds yet"))->setEnabled(false);
    }

    static QString languageName(const QString& code)
    {
        const QLocale locale(code);
        if (locale.language() == QLocale::C)
            return code;
        // The locales of these two add a country to the name.
        const QHash<QString, QString> plainNames{{"en", "English"}, {"es", "Español"}};
        const QString name = plainNames.value(code, locale.nativeLanguageName());
        return locale.toUpper(name.left(1)) + name.mid(1) + (code.contains('-') ? " (" + code + ')' : QString());
    }

    static void fillLanguages(QMenu* menu, MainWindow* window)
    {
        QStringList codes = applicationLanguages() << window->language();
        if (window->world())
            codes += window->world()->languages();
        codes.sort();
        codes.removeDuplicates();
        for (const QString& code : std::as_const(codes)) {
            addChoice(menu, literalCaption(languageName(code)), code == window->language(), [window, code] {
                preferences::setLanguage(code);
                window->setLanguage(code);
            });
        }
    }

    static void fillAppearances(QMenu* menu, MainWindow*)
    {
        const QList<std::pair<Appearance, QString>> choices{{Appearance::System, tr("As the &System")},
                                                            {Appearance::Light, tr("&Light")},
                                                            {Appearance::Dark, tr("&Dark")}};
        for (const auto& choice : choices) {
            addChoice(menu, choice.second, choice.first == preferences::appearance(), [appearance = choice.first] {
                preferences::setAppearance(appearance);
                setAppearance(appearance);
            });
        }
    }
};

} // namespace

void buildMenus(MainWindow* window, const Actions& actions)
{
    Menus::build(window, actions);
}

void addDocumentActions(QMenu* menu, const Actions& actions)
{
    Menus::addGroup(menu, {actions.create, actions.createFolder, actions.createCollection});
    Menus::addGroup(menu, {actions.editTogether, actions.rename, actions.duplicate, actions.moveTo, actions.copyTo});
    Menus::addGroup(menu, {actions.ownership, actions.changeType, actions.refresh});
    Menus::addGroup(menu, {actions.revisions, actions.copyUuid, actions.exportDocument});
    Menus::addGroup(menu, {actions.remove});
}

} // namespace sheetsmith::ui
