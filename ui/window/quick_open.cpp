#include "ui/window/quick_open.h"

#include "model/document/words.h"
#include "ui/browser/labels.h"
#include "ui/browser/library_model.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"

#include <QApplication>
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

QString trailWith(const QString& trail, const QString& title)
{
    return trail.isEmpty() ? title : trail + QStringLiteral(u" \u203A ") + title;
}

} // namespace

QuickOpen::QuickOpen(const World& world, QMenuBar& menus, const QAbstractItemModel& library, QList<Uuid> recent,
                     QWidget* parent)
    : QDialog(parent)
    , m_world(world)
    , m_recent(std::move(recent))
    , m_words(new QLineEdit)
    , m_hits(new QTreeWidget)
{
    setObjectName("quickOpenDialog");
    setWindowTitle(tr("Quick Open"));
    collectCommands(menus.actions(), {});
    // Such as a table's Fill Down, which only its own menu has.
    if (const auto* view = qobject_cast<QAbstractItemView*>(QApplication::focusWidget()))
        collectCommands(view->actions(), view->accessibleName());
    collectPlaces(library, {}, {});

    m_words->setPlaceholderText(tr("Go to a document, a pack or a command"));
    m_words->setAccessibleName(m_words->placeholderText());
    m_words->setFont(scaledFont(font(), 1.2));
    m_words->setTextMargins(4, 4, 4, 4);
    m_words->installEventFilter(this);
    m_hits->setAccessibleName(tr("Documents and commands"));
    m_hits->setColumnCount(3);
    m_hits->setHeaderHidden(true);
    m_hits->setRootIsDecorated(false);
    m_hits->setUniformRowHeights(true);
    m_hits->setFocusPolicy(Qt::NoFocus);
    m_hits->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_hits->header()->setStretchLastSection(false);
    m_hits->header()->setSectionResizeMode(2, QHeaderView::ResizeToContents);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_words);
    layout->addWidget(m_hits);
    layout->addWidget(hintLabel(tr("Type a name, some words of the text or a UUID. Start with > for commands only.")));
    resize(fontMetrics().horizontalAdvance('x') * 100, fontMetrics().height() * 26);

    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(80);
    connect(&m_typingPause, &QTimer::timeout, this, &QuickOpen::showHits);
    connect(m_words, &QLineEdit::textChanged, &m_typingPause, qOverload<>(&QTimer::start));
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
            collectCommands(inner->actions(), trailWith(menu, title));
        } else if (std::none_of(m_commands.cbegin(), m_commands.cend(),
                                [action](const Hit& known) { return known.target.value<QAction*>() == action; })) {
            m_commands.append(Hit{action->icon().isNull() ? icon("forward") : action->icon(), title, menu,
                                  QVariant::fromValue(action), action->shortcut().toString(QKeySequence::NativeText)});
        }
    }
}

void QuickOpen::collectPlaces(const QAbstractItemModel& library, const QModelIndex& parent, const QString& trail)
{
    QString above = trail;
    for (int row = 0; row < library.rowCount(parent); ++row) {
        const QModelIndex index = library.index(row, 0, parent);
        const QString title = index.data().toString();
        if (!index.data(LibraryModel::ScopeRole).isValid()) {
            above = title;
            continue;
        }
        m_places.append(
            Hit{index.data(Qt::DecorationRole).value<QIcon>(), title, above, index.data(LibraryModel::KeyRole)});
        collectPlaces(library, index, trailWith(trail, title));
    }
}

QList<QuickOpen::Hit> QuickOpen::documentsFor(const QString& words) const
{
    QList<Entry> entries;
    if (words.isEmpty()) {
        for (const Uuid& uuid : m_recent) {
            if (const Result<Entry> entry = m_world.resolve(uuid.toString()))
                entries.append(*entry);
        }
    } else if (const Result<Entry> addressed = m_world.resolve(words)) {
        entries.append(*addressed);
    } else {
        entries = m_world.search(words, mostQuickHits).valueOr({});
    }
    const QHash<QString, QString> packs = packLabels(m_world);
    QList<Hit> hits;
    for (const Entry& entry : std::as_const(entries)) {
        QStringList details{documentTypeLabel(m_world, entry.uuid.kind(), entry.type),
                            entry.uuid.isEmbedded() ? entry.holderName : QString(), packs.value(entry.uuid.pack())};
        details.removeAll(QString());
        hits.append(Hit{kindIcon(entry.uuid.kind()), shownName(entry.name), details.join(QStringLiteral(u" \u00B7 ")),
                        QVariant::fromValue(entry.uuid)});
    }
    return hits;
}

QList<QuickOpen::Hit> QuickOpen::matching(QList<Hit> hits, const QString& words)
{
    const QStringList wanted = foldedWords(words);
    if (wanted.isEmpty())
        return words.isEmpty() ? hits : QList<Hit>();
    hits.removeIf([&](const Hit& hit) {
        const QString text = ' ' + foldedWords(hit.title + ' ' + hit.trail).join(' ');
        return !std::all_of(wanted.begin(), wanted.end(),
                            [&](const QString& word) { return text.contains(' ' + word); });
    });
    return hits;
}

void QuickOpen::showHits()
{
    m_typingPause.stop();
    const QString typed = m_words->text().trimmed();
    const bool isForCommands = typed.startsWith(commandsOnly);
    const QString words = isForCommands ? typed.mid(1).trimmed() : typed;
    const QList<Hit> documents = isForCommands ? QList<Hit>() : documentsFor(words);
    const QList<Hit> places = isForCommands || words.isEmpty() ? QList<Hit>() : matching(m_places, words);
    const QList<Hit> commands = matching(m_commands, words);

    // By how well the title fits. Among equals the commands and places lead, since they are few.
    QList<Hit> hits = words.isEmpty() ? documents + commands : commands + places.mid(0, mostQuickHits) + documents;
    const auto distance = [name = foldedWords(words).join(' ')](const Hit& hit) {
        const QString title = foldedWords(hit.title).join(' ');
        if (title.startsWith(name))
            return title == name ? 0 : 1;
        // Enter must not run “Undo Rename Goblin” for one who is looking for the hobgoblin.
        return title.contains(name) && !hit.target.value<QAction*>() ? 2 : 3;
    };
    std::stable_sort(hits.begin(), hits.end(), [&](const Hit& a, const Hit& b) { return distance(a) < distance(b); });

    m_hits->clear();
    for (const Hit& hit : std::as_const(hits)) {
        auto* item = new QTreeWidgetItem(m_hits, QStringList{hit.title, hit.trail, hit.keys});
        item->setIcon(0, hit.icon);
        item->setData(0, Qt::UserRole, hit.target);
        item->setSizeHint(0, {0, fontMetrics().height() + 10});
        item->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
        for (const int column : {1, 2})
            item->setForeground(column, palette().placeholderText());
    }
    m_hits->setCurrentItem(m_hits->topLevelItem(0));
    if (hits.isEmpty())
        (new QTreeWidgetItem(m_hits, QStringList{tr("Nothing matches.")}))->setFlags(Qt::NoItemFlags);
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
    else if (target.typeId() == QMetaType::QString)
        emit placeChosen(target.toString());
    else
        emit documentChosen(target.value<Uuid>());
}

bool QuickOpen::eventFilter(QObject* watched, QEvent* event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    const bool chooses = key == Qt::Key_Return || key == Qt::Key_Enter;
    if (!chooses && key != Qt::Key_Up && key != Qt::Key_Down && key != Qt::Key_PageUp && key != Qt::Key_PageDown)
        return QDialog::eventFilter(watched, event);
    if (m_typingPause.isActive())
        showHits();
    if (chooses)
        choose();
    else
        QCoreApplication::sendEvent(m_hits, event);
    return true;
}

} // namespace sheetsmith::ui
