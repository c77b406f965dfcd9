#include "tests/ui/window/window_driver.h"

#include "model/package/app_language.h"

#include <QApplication>
#include <QLineEdit>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QStatusBar>
#include <QTabBar>

namespace sheetsmith::test {

DialogAnswers::DialogAnswers()
{
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    connect(&m_timer, &QTimer::timeout, this, &DialogAnswers::look);
    m_timer.start(10);
}

DialogAnswers::~DialogAnswers()
{
    if (!allAnswered() && !QTest::currentTestFailed())
        QTest::qFail(qPrintable("Never shown: " + m_expected.first().first), __FILE__, __LINE__);
}

void DialogAnswers::expect(const QString& name, const std::function<void(QWidget*)>& answer)
{
    m_expected.append({name, answer});
}

void DialogAnswers::expectFileDialog(const QString& path)
{
    expect("QFileDialog", [path](QWidget* dialog) {
        auto* line = dialog->findChild<QLineEdit*>("fileNameEdit");
        typeInto(line, path);
        QTest::keyClick(line, Qt::Key_Return);
    });
}

void DialogAnswers::expectMessage(QString* text)
{
    expect("QMessageBox", [text](QWidget* box) {
        *text = static_cast<QMessageBox*>(box)->text();
        QTest::keyClick(box, Qt::Key_Escape);
    });
}

void DialogAnswers::look()
{
    const QString name = m_expected.value(0).first;
    for (QWidget* shown : {QApplication::activePopupWidget(), QApplication::activeModalWidget()}) {
        if (!shown || shown->property("answered").toBool())
            continue;
        if (!name.isEmpty() && (shown->objectName() == name || shown->inherits(qPrintable(name)))) {
            shown->setProperty("answered", true);
            // Not from this timer, which must go on while the answer opens further dialogs.
            QTimer::singleShot(0, shown, [shown, answer = m_expected.takeFirst().second] {
                answer(shown);
                if (QTest::currentTestFailed())
                    shown->close();
            });
        } else if (shown->isModal() ? shown->objectName() != "jobDialog" : shown->property("title") == QString()) {
            const QString what = shown->windowTitle() + ' ' + shown->property("text").toString();
            QTest::qFail(qPrintable("Unexpected dialog: " + what), __FILE__, __LINE__);
            shown->close();
        }
    }
}

void typeInto(QWidget* line, const QString& text)
{
    line->setFocus();
    QTest::keySequence(line, QKeySequence::SelectAll);
    QTest::keyClick(line, Qt::Key_Delete);
    for (const QChar character : text)
        QTest::sendKeyEvent(QTest::Click, line, Qt::Key_unknown, QString(character), Qt::NoModifier);
}

QModelIndex rowNamed(const QAbstractItemView* view, const QString& text)
{
    const QAbstractItemModel* model = view->model();
    return model->match(model->index(0, 0), Qt::DisplayRole, text, 1, Qt::MatchExactly | Qt::MatchRecursive).value(0);
}

void clickRow(QAbstractItemView* view, const QString& text, Qt::KeyboardModifiers modifiers)
{
    const QModelIndex index = rowNamed(view, text);
    QVERIFY2(index.isValid(), qPrintable("No row " + text));
    view->scrollTo(index);
    QTest::mouseClick(view->viewport(), Qt::LeftButton, modifiers, view->visualRect(index).center());
}

QStringList rowTexts(const QAbstractItemModel* model, const QModelIndex& parent, int column)
{
    QStringList texts;
    for (int row = 0; row < model->rowCount(parent); ++row)
        texts.append(model->index(row, column, parent).data().toString());
    return texts;
}

WindowDriver::WindowDriver()
{
    QSettings settings;
    settings.clear();
    settings.setValue("worldsFolder", path("worlds"));
    settings.setValue("foundryFolder", path("Foundry"));
    settings.setValue("language", "en");
    restart();
}

WindowDriver::~WindowDriver()
{
    m_window.reset();
    setApplicationLanguage("en");
}

void WindowDriver::restart()
{
    if (m_window)
        m_window->close();
    m_window.reset();
    m_window = std::make_unique<ui::MainWindow>();
    m_window->showNormal();
    m_window->resize(1280, 720);
    activate();
    m_window->start();
}

void WindowDriver::openSample()
{
    click("openSampleCard");
    QVERIFY(m_window->world());
}

QStringList WindowDriver::tabs() const
{
    const auto* bar = find<QTabBar>("sheetTabs");
    QStringList titles;
    for (int index = 0; index < bar->count(); ++index)
        titles.append(bar->tabText(index));
    return titles;
}

ui::Sheet* WindowDriver::sheet() const
{
    for (ui::Sheet* sheet : m_window->findChildren<ui::Sheet*>()) {
        if (sheet->isVisible())
            return sheet;
    }
    return nullptr;
}

QString WindowDriver::status() const
{
    return m_window->statusBar()->currentMessage();
}

void WindowDriver::activate() const
{
    QApplication::processEvents();
    m_window->activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(m_window.get()));
}

void WindowDriver::press(const QKeySequence& keys) const
{
    activate();
    QTest::keyClick(m_window->windowHandle(), keys[0].key(), keys[0].keyboardModifiers());
}

void WindowDriver::click(const QString& name) const
{
    activate();
    QWidget* widget = find(name);
    QVERIFY2(widget && widget->isVisible(), qPrintable("Not in view: " + name));
    QTest::mouseClick(widget, Qt::LeftButton);
}

void WindowDriver::chooseFromMenu(const QStringList& trail) const
{
    activate();
    auto* menu = find<QMenu>(trail.first());
    QMenuBar* bar = m_window->menuBar();
    QTest::mouseClick(bar, Qt::LeftButton, {}, bar->actionGeometry(menu->menuAction()).center());
    for (const QString& name : trail.mid(1)) {
        QTRY_VERIFY(menu && menu->isVisible());
        const QList<QAction*> actions = menu->actions();
        const auto found = std::find_if(actions.begin(), actions.end(), [&](const QAction* action) {
            return action->objectName() == name || action->text().remove('&') == name;
        });
        QVERIFY2(found != actions.end() && (*found)->isEnabled(), qPrintable("Not offered: " + name));
        QMenu* below = (*found)->menu();
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(*found).center());
        menu = below;
    }
}

void WindowDriver::searchAndOpen(const QString& words) const
{
    press(QKeySequence::Find);
    QCOMPARE(QApplication::focusWidget(), find("search"));
    typeInto(find("search"), words);
    press(Qt::Key_Return);
}

QWidget* WindowDriver::field(const QString& path) const
{
    press(Qt::CTRL | Qt::SHIFT | Qt::Key_F);
    typeInto(QApplication::focusWidget(), path);
    QWidget* shown = nullptr;
    const bool found = QTest::qWaitFor([&] {
        for (QWidget* candidate : m_window->findChildren<QWidget*>(path))
            shown = candidate->isVisible() ? candidate : shown;
        return shown != nullptr;
    });
    return found ? shown : nullptr;
}

} // namespace sheetsmith::test
