#include "ui/dialogs/changes_dialog.h"

#include "model/document/kinds.h"
#include "ui/browser/labels.h"
#include "ui/common/chrome.h"
#include "ui/common/icons.h"
#include "ui/dialogs/form_dialog.h"

#include <QDesktopServices>
#include <QDir>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QRadioButton>
#include <QTreeWidget>
#include <QUrl>

namespace sheetsmith::ui {
namespace {

class ChangesDialog : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(ChangesDialog)

public:
    ChangesDialog(QWidget* parent, const World& world, const QString& title, const ExportReport& dryRun)
        : FormDialog(parent, title, tr("Write"))
    {
        setObjectName("changesDialog");
        const QList<ExportChange>& changes = dryRun.changes;
        QLabel* summary = literalLabel(countsOf(changes));
        summary->setObjectName("summary");
        summary->setFont(scaledFont(font(), 1.15));
        form()->addRow(summary);

        m_tree->setObjectName("changes");
        m_tree->setAccessibleName(tr("Changes"));
        m_tree->setHeaderLabels({tr("Document"), tr("Change"), tr("Where")});
        m_tree->setUniformRowHeights(true);
        m_tree->setIconSize({16, 16});
        m_tree->setTextElideMode(Qt::ElideMiddle);
        addChanges(world, changes);
        form()->addRow(m_tree);
        if (!dryRun.notices.isEmpty())
            addNotices(dryRun.notices);
        form()->addRow(hintLabel(tr("A backup is kept of everything that is replaced or removed.")));

        if (const auto conflicts = std::count_if(changes.begin(), changes.end(), isConflict); conflicts > 0)
            addConflictChoice(conflicts);
        const int letter = fontMetrics().horizontalAdvance('x');
        m_tree->setColumnWidth(0, letter * 38);
        m_tree->resizeColumnToContents(1);
        m_tree->setColumnWidth(1, m_tree->columnWidth(1) + letter * 2);
        resize(letter * 116, fontMetrics().height() * 28);
        actionButton()->setFocus();
    }

    OnConflict answer() const
    {
        if (!m_overwrite)
            return OnConflict::Refuse;
        return m_overwrite->isChecked() ? OnConflict::Overwrite : OnConflict::KeepTheirs;
    }

    static void showBackup(QWidget* parent, const QString& title, const QString& summary, const QString& backup)
    {
        QMessageBox box(QMessageBox::Information, title, {}, QMessageBox::Close, parent);
        box.setTextFormat(Qt::PlainText);
        box.setTextInteractionFlags(Qt::TextSelectableByMouse);
        box.setText(summary + "\n\n" + tr("What was there before is kept in:") + '\n' +
                    QDir::toNativeSeparators(backup));
        box.setDefaultButton(QMessageBox::Close);
        const QPushButton* show = box.addButton(tr("&Show the Backup"), QMessageBox::ActionRole);
        box.exec();
        if (box.clickedButton() == show)
            QDesktopServices::openUrl(QUrl::fromLocalFile(backup));
    }

private:
    using Action = ExportChange::Action;

    static bool isConflict(const ExportChange& change) { return change.isConflict; }

    static QString countsOf(const QList<ExportChange>& changes)
    {
        QStringList parts;
        for (const auto& [action, text] :
             {std::pair(Action::Add, tr("%L1 to add")), std::pair(Action::Change, tr("%L1 to change")),
              std::pair(Action::Remove, tr("%L1 to remove"))}) {
            const auto hasAction = [wanted = action](const ExportChange& change) { return change.action == wanted; };
            if (const qsizetype count = std::count_if(changes.begin(), changes.end(), hasAction); count > 0)
                parts.append(text.arg(count));
        }
        return parts.join(", ");
    }

    static QString actionText(const ExportChange& change)
    {
        const QString text = change.action == Action::Add      ? tr("Add")
                             : change.action == Action::Change ? tr("Change")
                                                               : tr("Remove");
        return change.isConflict ? tr("%1 (conflict)").arg(text) : text;
    }

    void addChanges(const World& world, const QList<ExportChange>& changes)
    {
        QMap<QString, QList<ExportChange>> byTarget;
        for (const ExportChange& change : changes)
            byTarget[change.target].append(change);
        const QHash<QString, QString> labels = packLabels(world);
        QFont bold = font();
        bold.setBold(true);
        for (QList<ExportChange>& group : byTarget) {
            std::sort(group.begin(), group.end(), [](const ExportChange& a, const ExportChange& b) {
                return a.isConflict != b.isConflict ? a.isConflict : a.name.localeAwareCompare(b.name) < 0;
            });
            const Uuid& first = group.first().uuid;
            const QString label = first.pack().isEmpty() ? tr("World: %1").arg(kindPluralLabel(first.kind()))
                                                         : labels.value(first.pack(), first.pack());
            const QString target = QDir::toNativeSeparators(group.first().target);
            auto* pack = new QTreeWidgetItem({label, countsOf(group), target});
            pack->setFont(0, bold);
            pack->setForeground(2, palette().placeholderText());
            pack->setToolTip(2, literalToolTip(target));
            for (const ExportChange& change : std::as_const(group))
                addChange(pack, change);
            m_tree->insertTopLevelItem(group.first().isConflict ? 0 : m_tree->topLevelItemCount(), pack);
            constexpr qsizetype mostToUnfold = 60;
            pack->setExpanded(group.first().isConflict || changes.size() <= mostToUnfold);
        }
    }

    void addChange(QTreeWidgetItem* pack, const ExportChange& change)
    {
        auto* item = new QTreeWidgetItem(pack, {shownName(change.name), actionText(change)});
        QIcon& known = m_icons[change.uuid.kind()];
        if (known.isNull())
            known = kindIcon(change.uuid.kind());
        item->setIcon(0, known);
        if (change.isConflict) {
            item->setIcon(1, m_alert);
            item->setText(2, tr("Also changed there"));
        }
    }

    /// The report after the writing has all of them.
    void addNotices(const QList<Error>& notices)
    {
        constexpr qsizetype mostShown = 3;
        QStringList lines;
        for (const Error& notice : notices.mid(0, mostShown))
            lines.append(notice.text());
        if (notices.size() > mostShown)
            lines.append(tr("More notices: %L1").arg(notices.size() - mostShown));
        QLabel* label = literalLabel(lines.join('\n'));
        label->setObjectName("notices");
        label->setWordWrap(true);
        form()->addRow(label);
    }

    void addConflictChoice(qsizetype conflicts)
    {
        QLabel* question = literalLabel(tr("Changed both here and in Foundry: %L1").arg(conflicts));
        QFont bold = font();
        bold.setBold(true);
        question->setFont(bold);
        auto* keep = new QRadioButton(tr("&Keep Foundry’s versions of these, and write the rest"));
        keep->setObjectName("keepTheirs");
        keep->setChecked(true);
        m_overwrite = new QRadioButton(tr("&Overwrite them with this world’s versions"));
        m_overwrite->setObjectName("overwrite");
        for (QWidget* row : std::initializer_list<QWidget*>{question, keep, m_overwrite})
            form()->addRow(row);
    }

    QTreeWidget* m_tree = new QTreeWidget;
    QRadioButton* m_overwrite = nullptr;
    QHash<QString, QIcon> m_icons;
    QIcon m_alert = alertIcon("warning");
};

} // namespace

std::optional<OnConflict> askToWriteChanges(QWidget* parent, const World& world, const QString& title,
                                            const ExportReport& dryRun)
{
    ChangesDialog dialog(parent, world, title, dryRun);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.answer()) : std::nullopt;
}

void showBackup(QWidget* parent, const QString& title, const QString& summary, const QString& backup)
{
    ChangesDialog::showBackup(parent, title, summary, backup);
}

} // namespace sheetsmith::ui
