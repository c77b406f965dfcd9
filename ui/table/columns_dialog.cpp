#include "ui/table/columns_dialog.h"

#include "ui/editors/controls.h"
#include "ui/table/field_list.h"
#include "ui/table/grid_model.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QPushButton>
#include <QShortcut>
#include <QToolButton>

namespace sheetsmith::ui {
namespace {

class ColumnsDialog final : public QDialog
{
    Q_DECLARE_TR_FUNCTIONS(ColumnsDialog)

public:
    ColumnsDialog(QWidget* parent, QList<SchemaPtr> schemas, const QList<ColumnOffer>& offers)
        : QDialog(parent)
        , m_schemas(std::move(schemas))
        , m_fields(new FieldList(offers))
    {
        setObjectName("columnsDialog");
        setWindowTitle(tr("Columns"));
        m_fields->allowSeveral();
        m_shown->setObjectName("shownColumns");
        m_shown->setAccessibleName(tr("Columns of the table"));
        m_shown->setDragDropMode(QAbstractItemView::InternalMove);
        m_shown->setTextElideMode(Qt::ElideLeft);
        m_shown->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        m_shown->setMinimumWidth(fontMetrics().averageCharWidth() * 42);

        auto* tools = new QHBoxLayout;
        tools->addWidget(tool(textButton("add", tr("Add")), "addColumn", [this] { add(m_fields->selected()); }));
        tools->addWidget(tool(textButton("remove", tr("Remove")), "removeColumn", [this] { removeCurrent(); }));
        tools->addStretch();
        tools->addWidget(tool(iconButton("up", tr("Move Up")), "columnUp", [this] { moveCurrent(-1); }));
        tools->addWidget(tool(iconButton("down", tr("Move Down")), "columnDown", [this] { moveCurrent(1); }));
        auto* right = new QVBoxLayout;
        right->addLayout(tools);
        right->addWidget(m_shown);
        auto* sides = new QHBoxLayout;
        sides->addWidget(m_fields, 2);
        sides->addLayout(right, 1);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        QPushButton* defaults = buttons->addButton(tr("&Default Columns"), QDialogButtonBox::ResetRole);
        defaults->setObjectName("defaultColumns");
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(sides);
        layout->addWidget(buttons);

        connect(m_fields, &FieldList::chosen, this, [this] { add(m_fields->selected()); });
        connect(m_shown, &QListWidget::doubleClicked, this, [this] { removeCurrent(); });
        new QShortcut(QKeySequence::Delete, m_shown, this, [this] { removeCurrent(); }, Qt::WidgetShortcut);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(defaults, &QPushButton::clicked, this, [this] {
            m_shown->clear();
            accept();
        });
        m_fields->setFocus();
    }

    void add(const QList<Column>& more)
    {
        for (const Column& column : more) {
            if (!columns().contains(column)) {
                auto* row = new QListWidgetItem(columnTitle(offerOf(m_schemas, column)), m_shown);
                row->setData(Qt::UserRole, column.text());
                row->setToolTip(literalToolTip(column.text()));
            }
            m_shown->setCurrentRow(int(columns().indexOf(column)));
        }
    }

    QList<Column> columns() const
    {
        QList<Column> all;
        for (int row = 0; row < m_shown->count(); ++row)
            all.append(Column::parse(m_shown->item(row)->data(Qt::UserRole).toString()));
        return all;
    }

private:
    QToolButton* tool(QToolButton* button, const char* name, const std::function<void()>& act)
    {
        button->setObjectName(name);
        connect(button, &QToolButton::clicked, this, act);
        return button;
    }

    void removeCurrent() { delete m_shown->currentItem(); }

    void moveCurrent(int by)
    {
        const int from = m_shown->currentRow();
        if (from < 0 || from + by < 0 || from + by >= m_shown->count())
            return;
        m_shown->insertItem(from + by, m_shown->takeItem(from));
        m_shown->setCurrentRow(from + by);
    }

    QList<SchemaPtr> m_schemas;
    FieldList* m_fields;
    QListWidget* m_shown = new QListWidget;
};

} // namespace

std::optional<QList<Column>> askColumns(QWidget* parent, const QList<SchemaPtr>& schemas,
                                        const QList<ColumnOffer>& offers, const QList<Column>& columns)
{
    ColumnsDialog dialog(parent, schemas, offers);
    dialog.add(columns);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    return dialog.columns();
}

} // namespace sheetsmith::ui
