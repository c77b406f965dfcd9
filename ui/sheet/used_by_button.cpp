#include "ui/sheet/used_by_button.h"

#include "ui/common/icons.h"
#include "ui/editors/field_menu.h"
#include "ui/panels/uses_table.h"

#include <QEvent>
#include <QMenu>
#include <QTreeView>
#include <QWidgetAction>

namespace sheetsmith::ui {
namespace {

constexpr int usesDelay = 150;
/// In a larger world, a document can have thousands of uses.
constexpr qint64 mostToCountAtOnce = 2000;

} // namespace

UsedByButton::UsedByButton(const World& world, Uuid uuid, QWidget* header)
    : QToolButton(header)
    , m_world(world)
    , m_uuid(std::move(uuid))
{
    setObjectName("usedBy");
    setAutoRaise(true);
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setIcon(ui::icon("used-by"));
    setToolTip(tr("Show the documents that refer to this one"));
    hide();

    m_countDue.setSingleShot(true);
    header->installEventFilter(this);
    connect(&m_countDue, &QTimer::timeout, this, &UsedByButton::count);
    connect(&world, &World::changed, this, [this] { m_countDue.start(usesDelay); });
    connect(this, &QToolButton::clicked, this, &UsedByButton::showList);
}

/// Only the sheet in view counts, and not before its form is painted.
bool UsedByButton::eventFilter(QObject*, QEvent* event)
{
    if (event->type() == QEvent::Show)
        m_isNewlyShown = true;
    else if (event->type() == QEvent::Paint && std::exchange(m_isNewlyShown, false))
        m_countDue.start(m_world.roughSize() > mostToCountAtOnce ? usesDelay : 0);
    else if (event->type() == QEvent::Resize)
        showCount();
    return false;
}

void UsedByButton::count()
{
    if (!parentWidget()->isVisible())
        return;
    m_uses = usesOf(m_world, {m_uuid}).valueOr({}).size();
    showCount();
    setVisible(m_uses > 0);
}

/// A narrow header needs the room for its filter.
void UsedByButton::showCount()
{
    const bool isNarrow = parentWidget()->width() < fontMetrics().horizontalAdvance('x') * 86;
    setAccessibleName(tr("Used by %L1").arg(m_uses));
    setText(isNarrow ? QLocale().toString(m_uses) : accessibleName());
}

void UsedByButton::showList()
{
    const QList<Use> uses = usesOf(m_world, {m_uuid}).valueOr({});
    if (uses.isEmpty())
        return;
    QMenu* menu = passingMenu(this);
    menu->setObjectName("usedByMenu");
    QTreeView* table = usesTable(m_world, uses, m_uuid);
    table->setFixedSize(table->minimumSize());
    table->setCurrentIndex(table->model()->index(0, 0));
    auto* holder = new QWidgetAction(menu);
    holder->setDefaultWidget(table);
    menu->addAction(holder);

    const auto follow = [this, menu, uses](const QModelIndex& index) {
        // Where a click activates a row, both signals come.
        if (!menu->isVisible())
            return;
        menu->close();
        emit fieldRequested(uses.at(index.row()).user.uuid, uses.at(index.row()).path);
    };
    connect(table, &QTreeView::clicked, this, follow);
    connect(table, &QTreeView::activated, this, follow);
    connect(this, &QObject::destroyed, menu, &QMenu::close);
    menu->popup(mapToGlobal(QPoint(width() - menu->sizeHint().width(), height())));
    table->setFocus();
}

} // namespace sheetsmith::ui
