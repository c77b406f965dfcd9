// Preloaded into the program, this works its window by keys. It opens the document TYPIST_DOCUMENT, renames it
// TYPIST_EDITS times, prints each name once the sheet's tab shows it, and closes the window.

#include <QApplication>
#include <QLineEdit>
#include <QMainWindow>
#include <QPlainTextEdit>
#include <QTabBar>
#include <QTest>
#include <QTextStream>
#include <QTimer>

#include <algorithm>
#include <functional>
#include <utility>

namespace {

QWidget* shownWidget(const std::function<bool(QWidget*)>& isWanted)
{
    const QWidgetList all = QApplication::allWidgets();
    const auto found =
        std::find_if(all.begin(), all.end(), [&](QWidget* widget) { return widget->isVisible() && isWanted(widget); });
    return found == all.end() ? nullptr : *found;
}

QWidget* inputWith(const QString& text)
{
    return shownWidget([&](QWidget* widget) {
        const auto* line = qobject_cast<QLineEdit*>(widget);
        const auto* area = qobject_cast<QPlainTextEdit*>(widget);
        return (line && line->text() == text) || (area && area->toPlainText() == text);
    });
}

bool hasTabFor(const QString& name)
{
    return shownWidget([&](QWidget* widget) {
        const auto* tabs = qobject_cast<QTabBar*>(widget);
        return tabs && tabs->tabText(tabs->currentIndex()) == name;
    });
}

void enter(QWidget* input, const QString& text)
{
    input->setFocus();
    QTest::keyClick(input, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(input, text);
    QTest::keyClick(input, Qt::Key_Return);
}

/// A dialog runs an event loop of its own, so this goes step by step.
class Typist
{
public:
    void step()
    {
        constexpr int pause = 20;
        constexpr int mostSteps = 2000;
        if (++m_steps > mostSteps)
            qFatal("The window does not do what the typist expects.");
        QTimer::singleShot(pause, qApp, [this] { step(); });
        QWidget* window = QApplication::activeModalWidget();
        if (!window)
            window = shownWidget([](QWidget* widget) { return widget->inherits("QMainWindow"); });
        if (!window)
            return;
        // Without a window manager, nothing hands the keyboard back after a dialog.
        if (!window->isActiveWindow())
            window->activateWindow();
        else if (hasTabFor(m_name))
            rename(*window);
        else if (m_edits == 0 && !m_hasChosen)
            open(*window);
    }

private:
    void open(QWidget& window)
    {
        m_hasChosen = window.objectName() == u"quickOpenDialog";
        if (m_hasChosen)
            enter(window.findChild<QLineEdit*>(), m_name);
        else if (qobject_cast<QMainWindow*>(&window))
            QTest::keyClick(&window, Qt::Key_K, Qt::ControlModifier);
    }

    void rename(QWidget& window)
    {
        if (std::exchange(m_isWaiting, false))
            QTextStream(stdout) << m_name << Qt::endl;
        if (m_edits == qEnvironmentVariableIntValue("TYPIST_EDITS")) {
            window.close();
        } else if (QWidget* input = inputWith(m_name)) {
            m_name = QString("Typed %1").arg(++m_edits);
            m_isWaiting = true;
            enter(input, m_name);
        }
    }

    QString m_name = qEnvironmentVariable("TYPIST_DOCUMENT");
    int m_steps = 0;
    int m_edits = 0;
    bool m_hasChosen = false;
    bool m_isWaiting = false;
};

void startTypist()
{
    static Typist typist;
    QTimer::singleShot(0, QCoreApplication::instance(), [] { typist.step(); });
}

} // namespace

Q_COREAPP_STARTUP_FUNCTION(startTypist)
