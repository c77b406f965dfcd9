#include "ui/editors/list_chooser.h"

#include "model/package/field_guide.h"
#include "ui/editors/controls.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QTreeWidget>

#include <algorithm>
#include <tuple>

namespace sheetsmith::ui {
namespace {

/// The packages' lists, beside the entries of the current one.
class ListChooser final : public QDialog
{
    Q_DECLARE_TR_FUNCTIONS(ListChooser)

public:
    /// The best come first.
    ListChooser(QList<ValueList> lists, const QString& field, QWidget* parent)
        : QDialog(parent)
        , m_all(std::move(lists))
    {
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(tr("Choose a List for %1").arg(field));
        auto* search = new LineInput(20);
        search->setPlaceholderText(tr("Find a list by its name or an entry"));
        search->setAccessibleName(search->placeholderText());
        search->installEventFilter(this);
        m_lists->setAccessibleName(tr("Lists"));
        m_lists->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        m_entries->setAccessibleName(tr("Entries of the list"));
        m_entries->setHeaderLabels({tr("Shown as"), tr("Stored as")});
        m_entries->header()->setSectionResizeMode(QHeaderView::Stretch);
        m_entries->setRootIsDecorated(false);
        m_entries->setSelectionMode(QAbstractItemView::NoSelection);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
        m_use = buttons->addButton(tr("Use This List"), QDialogButtonBox::AcceptRole);
        m_use->setDefault(true);

        auto* grid = new QGridLayout(this);
        grid->addWidget(search, 0, 0, 1, 2);
        grid->addWidget(m_lists, 1, 0);
        grid->addWidget(m_entries, 1, 1);
        grid->addWidget(captionLabel(tr("The list is only offered: other values stay valid.")), 2, 0, 1, 2);
        grid->addWidget(buttons, 3, 0, 1, 2);
        resize(fontMetrics().horizontalAdvance('0') * 80, fontMetrics().height() * 26);

        for (const ValueList& list : std::as_const(m_all))
            (new QListWidgetItem(list.title(), m_lists))->setToolTip(literalToolTip(list.name));
        connect(search, &QLineEdit::textChanged, this, &ListChooser::filter);
        connect(m_lists, &QListWidget::currentRowChanged, this, &ListChooser::preview);
        connect(m_lists, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        m_lists->setCurrentRow(0);
        search->setFocus();
    }

    QString chosen() const { return m_all.value(m_lists->currentRow()).name; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
        if (key == Qt::Key_Up || key == Qt::Key_Down)
            return QCoreApplication::sendEvent(m_lists, event);
        return QDialog::eventFilter(watched, event);
    }

private:
    void filter(const QString& typed)
    {
        const QStringList words = typed.split(' ', Qt::SkipEmptyParts);
        const auto holdsAll = [&words](const QString& text) {
            return std::all_of(words.begin(), words.end(),
                               [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
        };
        int first = -1;
        int firstByName = -1;
        for (int row = int(m_all.size()) - 1; row >= 0; --row) {
            const ValueList& list = m_all.at(row);
            const bool matches =
                holdsAll((QStringList{list.name, list.title()} + list.labels.keys() + list.labels.values()).join(' '));
            m_lists->setRowHidden(row, !matches);
            first = matches ? row : first;
            firstByName = holdsAll(list.title()) ? row : firstByName;
        }
        m_lists->setCurrentRow(firstByName < 0 ? first : firstByName);
    }

    void preview(int row)
    {
        m_use->setEnabled(row >= 0);
        m_entries->clear();
        for (const Choice& entry : m_all.value(row).entries)
            m_entries->addTopLevelItem(new QTreeWidgetItem({entry.label, entry.value.toString()}));
    }

    QList<ValueList> m_all;
    QListWidget* m_lists = new QListWidget;
    QTreeWidget* m_entries = new QTreeWidget;
    QPushButton* m_use = nullptr;
};

/// The list in force, then those that have the field's value, then the others by name.
QList<ValueList> listsFor(const Binding& binding, const FieldNode& node)
{
    const DocumentSchema& schema = binding.schema();
    const Json value = binding.value(node.path);
    const Json one = value.isObject() ? Json(value.keys().value(0)) : value.isArray() ? value["0"] : value;
    const ValueList* current = schema.listOf(node);
    const auto rank = [&](const ValueList& list) {
        return std::tuple(!current || list.name != current->name, !list.labels.contains(one.toString(one.numberText())),
                          !list.isLabelled, list.name.toLower());
    };
    QList<ValueList> lists = schema.guide()->glossary().lists.all();
    if (!node.field->fits("") && node.field->fits(0))
        lists.removeIf([](const ValueList& list) { return !list.isNumeric; });
    std::sort(lists.begin(), lists.end(), [&](const ValueList& a, const ValueList& b) { return rank(a) < rank(b); });
    return lists;
}

} // namespace

void addListCommands(QMenu& menu, Binding& binding, const FieldNode& node, QWidget* owner)
{
    const DocumentSchema& schema = binding.schema();
    const Path pattern = schema.guide() ? schema.listPattern(node) : Path();
    const QList<ValueList> lists = pattern.isEmpty() ? QList<ValueList>() : listsFor(binding, node);
    if (lists.isEmpty())
        return;
    const auto bind = [&binding, node](const Json& list) {
        binding.commitPending();
        if (const Status bound = binding.world().bindList(binding.schema(), node, list); !bound)
            binding.tell(bound.error().text());
    };
    menu.addSeparator();
    menu.addAction(ListChooser::tr("Choose List…"), owner, [=, label = schema.label(node)] {
        auto* chooser = new ListChooser(lists, label, owner->window());
        QObject::connect(chooser, &QDialog::accepted, owner, [=] { bind(chooser->chosen()); });
        chooser->open();
    });
    if (schema.listOf(node))
        menu.addAction(ListChooser::tr("Use No List"), owner, [bind] { bind(nullptr); });
    if (!schema.guide()->bindingAt(pattern).isAbsent())
        menu.addAction(ListChooser::tr("Find List Automatically"), owner, [bind] { bind({}); });
}

} // namespace sheetsmith::ui
