#include "model/exchange/import.h"
#include "model/world/stored_files.h"
#include "tests/support/files.h"
#include "tests/support/suites.h"
#include "tests/ui/window/window_driver.h"

#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QDropEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>
#include <QTabBar>

using namespace sheetsmith;
using namespace sheetsmith::test;

/// A Sapling project in the window.
class RecordsWindowTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<WindowDriver> m_app;

    QString put(const QString& file, QByteArray content) const
    {
        return putFile(m_app->path(file), content.replace('\'', '"'));
    }
    static void confirm(QWidget* dialog)
    {
        QTest::mouseClick(dialog->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok), Qt::LeftButton);
    }
    QString automatic(const QString& key) const
    {
        auto* tabs = m_app->sheet()->findChild<QTabBar*>("pageTabs");
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(tabs->count() - 1).center());
        return m_app->sheet()->findChild<QLabel*>("automatic:" + key)->text();
    }

private slots:
    void init()
    {
        m_app = std::make_unique<WindowDriver>();
        put("films/models/movies.json",
            "{'title':{'required':true,'unique':true},'type':'String','name':'String','script':'File'}");
        put("films/models/reviews.json",
            "{'text':'String','movie':{'type':'Reference','reference':'movies','required':true}}");
        m_app->dialogs.expectFileDialog(m_app->path("films"));
        m_app->click("openSaplingButton");
        QVERIFY(m_app->window().world());
        VERIFY_OK(importFiles(m_app->world(), {put("movies.jsonl", "{'_id':'n','title':'Nosferatu'}\n"
                                                                   "{'_id':'s','title':'Sunrise'}")}));
        m_app->activate();
    }
    void cleanup() { m_app.reset(); }

    void createsThroughAFormAndDuplicates()
    {
        QCOMPARE(rowTexts(m_app->library()->model()), QString("All Documents,Collections,movies,reviews").split(','));
        clickRow(m_app->library(), "movies");
        QString refusal;
        m_app->dialogs.expect("recordDialog", [&](QWidget* dialog) {
            confirm(dialog);
            refusal = dialog->findChild<QLabel*>("message")->text();
            typeInto(dialog->findChild<QWidget*>("title"), "Faust");
            confirm(dialog);
        });
        m_app->press(QKeySequence::New);
        VERIFY_CONTAINS(refusal, "Title: A value is required");
        QCOMPARE(m_app->sheet()->title(), "Faust");
        QVERIFY(!m_app->sheet()->findChild<QWidget*>("portrait")->isVisible());
        for (const char* key : {"type", "name"})
            QVERIFY(m_app->sheet()->findChild<QWidget*>(key)->isVisible());
        QCOMPARE(automatic("_createdBy"), "gamemaster");
        VERIFY_CONTAINS(automatic("_modifiedDate"), QString::number(QDate::currentDate().year()));

        m_app->dialogs.expect("recordDialog", [](QWidget* dialog) {
            typeInto(dialog->findChild<QWidget*>("title"), "Faust II");
            confirm(dialog);
        });
        m_app->activate();
        clickRow(m_app->list(), "Faust");
        m_app->press({Qt::CTRL | Qt::Key_D});
        QCOMPARE(m_app->listed(), QString("Faust,Faust II,Nosferatu,Sunrise").split(','));
        m_app->activate();
        m_app->press(QKeySequence::Undo);
        QVERIFY(!m_app->listed().contains("Faust II"));
        m_app->restart();
        QVERIFY(m_app->tabs().contains("Faust"));
    }

    void takesAFileBeforeTheRecordIsStored()
    {
        QMimeData mime;
        mime.setUrls({QUrl::fromLocalFile(put("script.txt", "Fade in."))});
        m_app->dialogs.expect("recordDialog", [&](QWidget* dialog) {
            typeInto(dialog->findChild<QWidget*>("title"), "Faust");
            QWidget* frame = dialog->findChild<QWidget*>("script");
            while (!frame->acceptDrops())
                frame = frame->parentWidget();
            QDragEnterEvent enter({}, Qt::CopyAction, &mime, Qt::LeftButton, {});
            QDropEvent drop({}, Qt::CopyAction, &mime, Qt::LeftButton, {});
            QApplication::sendEvent(frame, &enter);
            QApplication::sendEvent(frame, &drop);
            QCoreApplication::processEvents();
            confirm(dialog);
        });
        clickRow(m_app->library(), "movies");
        m_app->press(QKeySequence::New);
        const Json movie = m_app->world().source(m_app->sheet()->uuid()).valueOr({});
        QCOMPARE(contentOfFile(m_app->world(), movie["script"]).valueOr({}), "Fade in.");
        QCOMPARE(m_app->world().undoLabel(), "Create Faust");
    }

    void picksAReferenceAndKeepsItsTarget()
    {
        VERIFY_OK(importFiles(m_app->world(), {put("reviews.jsonl", "{'_id':'r','text':'Eerie','movie':'n'}")}));
        m_app->searchAndOpen("eerie");
        QWidget* link = m_app->field("movie");
        m_app->dialogs.expect("sheetsmith::ui::DocumentPicker", [](QWidget* picker) {
            typeInto(picker->findChild<QLineEdit*>(), "sun");
            confirm(picker);
        });
        QTest::mouseClick(link->parentWidget()->findChildren<QAbstractButton*>().last(), Qt::LeftButton);
        QTRY_COMPARE((*m_app->world().source({{}, "reviews", "r"}))["movie"], Json("s"));
        QTest::mouseClick(link, Qt::LeftButton);
        QCOMPARE(m_app->sheet()->title(), "Sunrise");

        QString question;
        m_app->dialogs.expect("deleteDialog", [&](QWidget* dialog) {
            question = dialog->findChild<QLabel*>("question")->text();
            QTest::keyClick(dialog, Qt::Key_Return);
            dialog->close();
        });
        m_app->activate();
        clickRow(m_app->library(), "movies");
        clickRow(m_app->list(), "Sunrise");
        m_app->press(Qt::Key_Delete);
        VERIFY_CONTAINS(question, "Sunrise cannot be deleted");
        m_app->activate();
        clickRow(m_app->list(), "Nosferatu");
        m_app->press(Qt::Key_Delete);
        QCOMPARE(m_app->listed(), QStringList{"Sunrise"});
    }

    void startsACollectionAndExports()
    {
        m_app->dialogs.expect("collectionDialog", [](QWidget* dialog) {
            typeInto(dialog->findChild<QWidget*>("name"), "notes");
            confirm(dialog);
        });
        m_app->chooseFromMenu({"documentMenu", "createCollection"});
        QCOMPARE(m_app->sheet()->uuid().kind(), "notes");

        m_app->dialogs.expect("exportDialog", [this](QWidget* dialog) {
            typeInto(dialog->findChild<QWidget*>("folder"), m_app->path("out"));
            QTest::keyClick(dialog->findChild<QComboBox*>("format"), Qt::Key_Down);
            for (const char* box : {"mongoForm", "users"})
                QTest::keyClick(dialog->findChild<QWidget*>(box), Qt::Key_Space);
            confirm(dialog);
        });
        m_app->activate();
        m_app->press({Qt::CTRL | Qt::Key_E});
        QCOMPARE(QDir(m_app->path("out")).entryList(QDir::Files),
                 QString("movies.jsonl notes.jsonl users.jsonl").split(' '));
        QVERIFY(fileContent(m_app->path("out/movies.jsonl")).contains("$date"));
    }

    void showsAutomaticFieldsOfFoundrysDocuments()
    {
        m_app->chooseFromMenu({"fileMenu", "openSample"});
        m_app->activate();
        QCOMPARE(automatic("_id"), m_app->sheet()->uuid().id());
        QCOMPARE(automatic("_createdBy"), "gamemaster");
    }
};

SHEETSMITH_TEST(RecordsWindowTest)
#include "records_window_test.moc"
