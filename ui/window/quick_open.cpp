#include "ui/window/quick_open.h"

#include "model/document/words.h"
#include "ui/browser/labels.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QRegularExpression>
#include <QTreeWidget>
#include <QVBoxLayout>

#include <algorithm>

namespace sheetsmith::ui {
namespace {

constexpr int mostQuickHits = 50;
constexpr QChar commandsOnly = u'>';

QString withoutMnemonic(QString caption)
{
    static const QRegularExpression mnemonic("&(.)");
    return caption.replace(mnemonic, "\\1");
}

} // namespace

QuickOpen::QuickOpen(const World& world, QMenuBar& menus, QList<Uuid> recent, QWidget* parent)
    : QDialog(parent)
    , m_world(world)
    , m_recent(std::move(recent))
    , m_words(new QLineEdit)
    , m_hits(new QTreeWidget)
{
    setObjectName("quickOpenDialog");
    setWindowTitle(tr("Quick Open"));
    collectCommands(menus.actions(), {});

    m_words->setPlaceholderText(tr("Go to a document or a command"));
    m_words->setAccessibleName(m_words->placeholderText());
    m_words->setFont(scaledFont(font(), 1.2));
    m_words->setTextMargins(4, 4, 4, 4);
    m_words->installEventFilter(this);
    m_hits->setAccessibleName(tr("Documents and commands"));
    m_hits->setColumnCount(2);
    m_hits->setHeaderHidden(true);
    m_hits->setRootIsDecorated(false);
    m_hits->setUniformRowHeights(true);
    m_hits->setFocusPolicy(Qt::NoFocus);
    m_hits->header()->setSectionResizeMode(QHeaderView::Stretch);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_words);
    layout->addWidget(m_hits);
    layout->addWidget(hintLabel(tr("Type a name, some words of the text or a UUID. Start with > for commands only.")));
    resize(fontMetrics().horizontalAdvance('x') * 100, fontMetrics().height() * 26);

    connect(m_words, &QLineEdit::textChanged, this, &QuickOpen::showHits);
    connect(m_words, &QLineEdit::returnPressed, this, &QuickOpen::choose);
    connect(m_hits, &QTreeWidget::itemClicked, this, &QuickOpen::choose);
    showHits();
}

void QuickOpen::collectCommands(const QList<QAction*>& actions, const QString& menu)
{
    for (QAction* action : actions) {
        const QString title = withoutMnemonic(action->text());
        if (!action->isEnabled() || !action->isVisible() || title.isEmpty() || action->objectName() == u"quickOpen")
            continue;
        if (QMenu* inner = action->menu()) {
            // Some menus are filled only when they are shown.
            emit inner->aboutToShow();
            collectCommands(inner->actions(), menu.isEmpty() ? title : menu + QStringLiteral(u" \u203A ") + title);
        } else {
            m_commands.append({action, title, menu});
        }
    }
}

QList<Entry> QuickOpen::documentsFor(const QString& words) const
{
    if (const Result<Entry> addressed = m_world.resolve(words))
        return {*addressed};
    if (!words.isEmpty())
        return m_world.search(words, mostQuickHits).valueOr({});
    QList<Entry> entries;
    for (const Uuid& uuid : m_recent) {
        if (const Result<Entry> entry = m_world.resolve(uuid.toString()))
            entries.append(*entry);
    }
    return entries;
}

QList<QuickOpen::MenuCommand> QuickOpen::commandsFor(const QString& words) const
{
    const QStringList wanted = foldedWords(words);
    QList<MenuCommand> found = m_commands;
    found.removeIf([&](const MenuCommand& command) {
        const QString text = ' ' + foldedName(command.title + ' ' + command.menu);
        return !std::all_of(wanted.begin(), wanted.end(),
                            [&](const QString& word) { return text.contains(' ' + word); });
    });
    std::stable_partition(found.begin(), found.end(), [name = foldedName(words)](const MenuCommand& command) {
        return foldedName(command.title).startsWith(name);
    });
    return found;
}

void QuickOpen::showHits()
{
    const QString typed = m_words->text().trimmed();
    const bool wantsDocuments = !typed.startsWith(commandsOnly);
    const QString words = wantsDocuments ? typed : typed.mid(1).trimmed();
    m_hits->clear();
    const auto addRow = [this](const QIcon& icon, const QString& title, const QStringList& details,
                               const QVariant& target) {
        auto* item = new QTreeWidgetItem(m_hits, {title, details.join(QStringLiteral(u" \u00B7 "))});
        item->setIcon(0, icon);
        item->setData(0, Qt::UserRole, target);
        item->setSizeHint(0, {0, fontMetrics().height() + 10});
        item->setForeground(1, palette().placeholderText());
    };
    const QHash<QString, QString> packs = packLabels(m_world);
    const auto addDocument = [&](const Entry& entry) {
        addRow(kindIcon(entry.uuid.kind()), shownName(entry.name),
               {documentTypeLabel(m_world, entry.uuid.kind(), entry.type),
                entry.uuid.isEmbedded() ? entry.holderName : packs.value(entry.uuid.pack())},
               QVariant::fromValue(entry.uuid));
    };

    // A document that is named so comes before the commands, and one that only mentions the words after them.
    const QList<Entry> documents = wantsDocuments ? documentsFor(words) : QList<Entry>();
    const auto others =
        std::find_if(documents.begin(), documents.end(), [name = foldedName(words)](const Entry& entry) {
            return !foldedName(entry.name).startsWith(name);
        });
    std::for_each(documents.begin(), others, addDocument);
    for (const MenuCommand& command : commandsFor(words)) {
        QStringList details{command.menu, command.action->shortcut().toString(QKeySequence::NativeText)};
        details.removeAll(QString());
        addRow(command.action->icon().isNull() ? icon("forward") : command.action->icon(), command.title, details,
               QVariant::fromValue(command.action));
    }
    std::for_each(others, documents.end(), addDocument);

    m_hits->setCurrentItem(m_hits->topLevelItem(0));
    if (m_hits->topLevelItemCount() == 0)
        (new QTreeWidgetItem(m_hits, {tr("Nothing matches.")}))->setFlags(Qt::NoItemFlags);
}

void QuickOpen::choose()
{
    if (!m_hits->currentItem())
        return;
    const QVariant target = m_hits->currentItem()->data(0, Qt::UserRole);
    accept();
    // Commands act on what has the focus, so they run once the window has it back.
    if (auto* action = target.value<QAction*>())
        QMetaObject::invokeMethod(action, &QAction::trigger, Qt::QueuedConnection);
    else
        emit documentChosen(target.value<Uuid>());
}

bool QuickOpen::eventFilter(QObject* watched, QEvent* event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown)
        return QCoreApplication::sendEvent(m_hits, event);
    return QDialog::eventFilter(watched, event);
}

} // namespace sheetsmith::ui
