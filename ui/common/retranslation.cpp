#include "ui/common/retranslation.h"

#include <QEvent>
#include <QWidget>

namespace sheetsmith::ui {
namespace {

class LanguageWatcher final : public QObject
{
public:
    LanguageWatcher(QWidget* widget, std::function<void()> setTexts)
        : QObject(widget)
        , m_setTexts(std::move(setTexts))
    {}

    bool eventFilter(QObject*, QEvent* event) override
    {
        if (event->type() == QEvent::LanguageChange)
            m_setTexts();
        return false;
    }

private:
    std::function<void()> m_setTexts;
};

} // namespace

void keepTranslated(QWidget* widget, std::function<void()> setTexts)
{
    setTexts();
    widget->installEventFilter(new LanguageWatcher(widget, std::move(setTexts)));
}

} // namespace sheetsmith::ui
