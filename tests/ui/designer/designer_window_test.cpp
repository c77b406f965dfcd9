#include "model/base/json_text.h"
#include "model/schema/field_kinds.h"
#include "model/world/commands.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"
#include "ui/designer/design_words.h"
#include "ui/designer/designer_window.h"

#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QTreeWidget>

using namespace sheetsmith;
using namespace sheetsmith::test;

namespace {

/// The main window, and the user's hands on the designer that it opens.
class DesignerDriver : public WindowDriver
{
public:
    ui::DesignerWindow* designer() const { return find<ui::DesignerWindow>("designerWindow"); }
    QTreeWidget* tree() const { return find<QTreeWidget>("fieldTree"); }
    Json model(const QString& name) const { return designer()->session().draft().json("models/" + name + ".json"); }

    template <typename Widget = QWidget>
    Widget* input(const QString& name) const
    {
        return find("definitionForm")->findChild<Widget*>(name);
    }

    void key(const QKeySequence& keys) const
    {
        QApplication::processEvents();
        designer()->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(designer()));
        QTest::keyClick(designer()->windowHandle(), keys[0].key(), keys[0].keyboardModifiers());
    }

    void enter(const QString& name, const QString& text) const
    {
        QVERIFY2(input(name), qPrintable("No input " + name));
        typeInto(input(name), text);
        QTest::keyClick(input(name), Qt::Key_Return);
    }

    /// Expects a form, and types into its inputs by name.
    void answer(const QString& dialog, const QList<std::pair<QString, QString>>& typed = {})
    {
        dialogs.expect(dialog, [typed](QWidget* shown) {
            for (const auto& [name, text] : typed) {
                auto* field = shown->findChild<QWidget*>(name);
                if (qobject_cast<QComboBox*>(field))
                    QTest::keyClicks(field, text);
                else
                    typeInto(field, text);
            }
            QTest::keyClick(shown, Qt::Key_Return);
            QVERIFY(!shown->isVisible());
        });
    }

    void startSystem()
    {
        answer("packageForm", {{"title", "Sky Pirates"}});
        click("newSystemCard");
        addSubtype("Captain", "Actor");
    }

    void openDesigner()
    {
        answer("designChooser");
        press(Qt::CTRL | Qt::SHIFT | Qt::Key_D);
    }

    void addSubtype(const QString& name, const QString& kind)
    {
        answer("addModelDialog", {{"name", name}, {"kind", kind}});
        key(Qt::CTRL | Qt::SHIFT | Qt::Key_N);
    }

    void addField(const QString& label, const QString& kind, const QString& entries = {})
    {
        answer("addFieldDialog", {{"name", label}, {"kind", kind}, {"entries", entries}});
        key(Qt::CTRL | Qt::Key_N);
    }

    void chooseKind(const QString& kind) const
    {
        auto* box = input<QComboBox>("kind");
        QTest::keyClick(box, Qt::Key_Down);
        box->view()->setCurrentIndex(box->model()->index(box->findData(kind), 0));
        QTest::keyClick(box->view(), Qt::Key_Return);
    }

    Uuid create(const QString& kind, const QString& name)
    {
        activate();
        clickRow(library(), kind + 's');
        answer("createDialog", {{"name", name}});
        press(QKeySequence::New);
        return world().list({.kind = kind})->value(0).uuid;
    }

    void fill(const QString& path, const QString& text) const
    {
        QWidget* shown = field(path);
        QVERIFY2(shown && shown->window() == &window(), qPrintable("No field " + path));
        typeInto(shown, text);
        QTest::keyClick(shown, Qt::Key_Return);
    }

    void closeDesigner() const
    {
        designer()->close();
        QTRY_VERIFY(!designer());
    }

    QString previewed(const QString& path) const
    {
        auto* preview = find("liveSheet")->findChild<ui::Sheet*>();
        if (!preview)
            return {};
        preview->revealField(parsePath(path));
        const auto* line = preview->findChild<QLineEdit*>(path);
        return line ? line->text() : QString();
    }
};

} // namespace

class DesignerWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void valuesFollowTheirFields()
    {
        DesignerDriver app;
        app.startSystem();
        app.addField("Hit Points", "Number");
        app.addField("Skills", "List", "Group");
        app.addField("Name", "Text");
        app.addField("Rank", "Number");
        app.addSubtype("Cannon", "Item");
        app.addField("Range", "Number");
        app.answer("applyDialog");
        app.key(QKeySequence::Save);
        QVERIFY(isPackageFolder(app.path("worlds/sky-pirates")));
        app.closeDesigner();

        const Uuid cannon = app.create("Item", "Long Nine");
        app.fill("system.range", "300");
        const Uuid captain = app.create("Actor", "Ada");
        app.fill("system.hitPoints", "12");
        VERIFY_OK(updateDocument(app.world(), captain,
                                 json("{'system.skills':[{'name':'sail','rank':3},{'name':'duel','rank':1}]}")));

        app.openDesigner();
        clickRow(app.tree(), "hitPoints");
        app.enter("key", "health");
        QTRY_COMPARE(app.previewed("system.health"), "12");
        clickRow(app.tree(), "skills");
        app.answer("mapKeyDialog", {{"keyField", "name"}});
        app.chooseKind("TypedObjectField");
        clickRow(app.find<QTreeWidget>("modelList"), "Cannon");
        clickRow(app.tree(), "range");
        app.enter("key", "reach");

        app.restart();
        VERIFY_CONTAINS(app.status(), "draft");
        QCOMPARE(app.world().source(captain)->at({"system", "hitPoints"}), Json(12));
        app.openDesigner();
        VERIFY_CONTAINS(app.designer()->windowTitle(), "(draft)");
        app.dialogs.expect("applyDialog", [](QWidget* dialog) {
            const QStringList steps = rowTexts(dialog->findChild<QListWidget*>("steps")->model());
            QCOMPARE(steps, (QStringList{"Rename hitPoints to health (Actor.captain)",
                                         "Turn the list skills into a map by name (Actor.captain)",
                                         "Rename range to reach (Item.cannon)"}));
            typeInto(dialog->findChild<QLineEdit*>("description"), "Skills by name");
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        QTest::mouseClick(app.find("applyButton"), Qt::LeftButton);

        QCOMPARE(app.find<QLabel>("designerMessage")->text(), "Applied. Documents changed: 2");
        QVERIFY(!app.designer()->session().hasChanges());
        QCOMPARE((*app.world().source(captain))["system"],
                 json("{'skills':{'sail':{'rank':3},'duel':{'rank':1}},'health':12}"));
        QCOMPARE((*app.world().source(cannon))["system"], json("{'reach':300}"));
        QCOMPARE(app.world().schema("Actor", "captain")->labelTrail({"system", "health"}, {}),
                 QStringList{"Hit Points"});
        QVERIFY(findProblems(app.world())->isEmpty());
        QVERIFY(QFile::exists(app.path("worlds/sky-pirates/migrations/1-skills-by-name.json")));
    }

    void makesDocumentsOfASubtypeWithVariants()
    {
        DesignerDriver app;
        app.startSystem();
        app.answer("addFieldDialog", {{"name", "Gift"}, {"kind", "Variants"}, {"variant", "Storm Call"}});
        app.key(Qt::CTRL | Qt::Key_N);
        app.answer("addVariantDialog", {{"name", "Evil eye"}});
        app.key(Qt::CTRL | Qt::Key_N);
        QCOMPARE(app.model("Actor.captain")["fields"]["gift"]["types"].keys(), (QStringList{"stormCall", "evilEye"}));
        QCOMPARE(app.input<QLineEdit>("labelText")->text(), "Evil eye");
        clickRow(app.tree(), "stormCall");
        app.key(Qt::Key_Delete);
        app.answer("applyDialog");
        app.key(QKeySequence::Save);
        app.closeDesigner();
        QCOMPARE((*app.world().source(app.create("Actor", "Ada")))["system"], json("{'gift':{'type':'evilEye'}}"));

        // Without an initial value, creating one asks for the variant.
        app.openDesigner();
        clickRow(app.tree(), "gift");
        QTest::keyClick(app.input("initial"), Qt::Key_Home);
        QVERIFY(!app.model("Actor.captain")["fields"]["gift"].contains("initial"));
        app.answer("applyDialog");
        app.key(QKeySequence::Save);
        app.closeDesigner();
        app.activate();
        app.dialogs.expect("createDialog", [](QWidget* dialog) {
            QTest::keyClick(dialog, Qt::Key_Return);
            QCOMPARE(dialog->findChild<QComboBox*>("system.gift")->currentText(), "Evil eye");
            QTest::keyClick(dialog, Qt::Key_Return);
            QVERIFY(!dialog->isVisible());
        });
        app.press(QKeySequence::New);
        QCOMPARE(app.world().list({.kind = "Actor"})->size(), 2);
    }

    void tellsOfAMisspeltRoleUntilItIsMended()
    {
        DesignerDriver app;
        app.startSystem();
        app.addField("Bribe", "Number");
        app.enter("access", "anyone, admn");
        VERIFY_CONTAINS(app.find<QLabel>("designerMessage")->text(), "no role \"admn\"");
        app.addField("Luck", "Number");
        VERIFY_CONTAINS(app.find<QLabel>("designerMessage")->text(), "fields.bribe.access");
        clickRow(app.tree(), "bribe");
        app.enter("access", "member");
        QCOMPARE(app.find<QLabel>("designerMessage")->text(), "");
    }

    void spellsKeysWithPlainLetters() { QCOMPARE(ui::DesignWords::keyFrom("Große Œuvre"), "grosseOeuvre"); }

    void movesFieldsByKeysAndByDropping()
    {
        DesignerDriver app;
        app.startSystem();
        app.addField("Luck", "Number");
        app.addField("Stats", "Group");
        clickRow(app.tree(), "luck");
        app.key(Qt::CTRL | Qt::Key_Down);
        QCOMPARE(app.model("Actor.captain")["fields"].keys(), (QStringList{"stats", "luck"}));
        app.key(Qt::CTRL | Qt::Key_Right);
        QVERIFY(app.model("Actor.captain")["fields"]["stats"]["fields"].contains("luck"));
        app.key(QKeySequence::Undo);
        QCOMPARE(app.model("Actor.captain")["fields"].keys(), (QStringList{"stats", "luck"}));

        clickRow(app.tree(), "luck");
        const std::unique_ptr<QMimeData> data(app.tree()->model()->mimeData({app.tree()->currentIndex()}));
        const QPoint at = app.tree()->visualRect(rowNamed(app.tree(), "stats")).center();
        QDragEnterEvent enter(at, Qt::CopyAction, data.get(), Qt::LeftButton, {});
        QDragMoveEvent move(at, Qt::CopyAction, data.get(), Qt::LeftButton, {});
        QDropEvent drop(at, Qt::CopyAction, data.get(), Qt::LeftButton, {});
        for (QEvent* event : QList<QEvent*>{&enter, &move, &drop})
            QApplication::sendEvent(app.tree()->viewport(), event);
        QTRY_VERIFY(app.model("Actor.captain")["fields"]["stats"]["fields"].contains("luck"));
        app.key(Qt::CTRL | Qt::Key_Left);
        app.key(Qt::Key_Delete);
        QCOMPARE(app.model("Actor.captain")["fields"], json("{'stats':{'type':'SchemaField','fields':{}}}"));
    }

    void offersEveryOptionOfEveryKind()
    {
        DesignerDriver app;
        app.startSystem();
        for (const FieldKind& kind : fieldKinds()) {
            VERIFY_OK(app.designer()->session().change("Add", [&](DraftEditor& editor) {
                editor.addField({"models/Actor.captain.json"}, "a" + kind.name, newDefinition(kind.name));
            }));
            clickRow(app.tree(), "a" + kind.name);
            for (const QString& option : kind.options + commonOptions()) {
                const bool isInTree = QStringList{"type", "fields", "element", "types"}.contains(option);
                QVERIFY2(isInTree || app.input(option), qPrintable(kind.name + ' ' + option));
            }
        }
        clickRow(app.tree(), "aNumberField");
        app.enter("min", "low");
        VERIFY_CONTAINS(app.find<QLabel>("designerMessage")->text(), "Expected a number");
        app.enter("min", "2");
        QTest::keyClick(app.input("nullable"), Qt::Key_Space);
        QCOMPARE(app.model("Actor.captain")["fields"]["aNumberField"],
                 json("{'type':'NumberField','min':2,'nullable':false}"));
        clickRow(app.tree(), "aStringField");
        app.enter("newChoice", "Very Large");
        app.enter("initial", "veryLarge");
        const Json text = app.model("Actor.captain")["fields"]["aStringField"];
        QCOMPARE(text["initial"], Json("veryLarge"));
        QCOMPARE(app.designer()->session().draft().text("en", text["choices"]["veryLarge"].toString()), "Very Large");

        app.dialogs.expect("QMessageBox", [](QWidget* box) {
            QTest::mouseClick(static_cast<QMessageBox*>(box)->button(QMessageBox::Discard), Qt::LeftButton);
        });
        QTest::mouseClick(app.find("discardButton"), Qt::LeftButton);
        QVERIFY(DesignSession::drafts(app.world()).isEmpty());
    }
};

SHEETSMITH_TEST(DesignerWindowTest)
#include "designer_window_test.moc"
