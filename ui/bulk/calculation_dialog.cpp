#include "ui/bulk/calculation_dialog.h"

#include "model/document/value_text.h"
#include "ui/bulk/bulk_binding.h"
#include "ui/common/chrome.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/editors/shape.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace sheetsmith::ui {
namespace {

bool holdsWholeNumbers(const Likeness& likeness, const Path& path)
{
    if (const std::optional<double> shared = plainNumber(likeness.shared.at(path)))
        return *shared == std::floor(*shared);
    const Variety values = likeness.differences.value(path);
    return values.range && !values.hasFractions;
}

class CalculationDialog : public FormDialog
{
    Q_DECLARE_TR_FUNCTIONS(CalculationDialog)

public:
    CalculationDialog(QWidget* parent, const BulkBinding& binding, const FieldNode& node)
        : FormDialog(parent, fieldTitle(binding.schema(), node.path, binding.value({})), tr("OK"))
        , m_path(node.path)
        , m_isSet(isList(*node.field))
    {
        setObjectName("calculationDialog");
        m_kind->setObjectName("operation");
        if (const QString variety = binding.variety(node.path); !variety.isEmpty())
            form()->addRow(hintLabel(variety));
        form()->addRow(tr("&In each document:"), m_kind);
        if (m_isSet)
            addMemberRows(binding, node);
        else
            addNumberRows(*node.field, holdsWholeNumbers(binding.likeness(), node.path));
        m_value->setObjectName("operand");
        m_value->setMinimumWidth(fontMetrics().horizontalAdvance('x') * 44);
        m_value->setFocus();
    }

    Operation operation() const
    {
        Operation operation{Operation::Kind(m_kind->currentData().toInt()), m_path, m_value->text().trimmed(), true};
        if (m_isSet)
            return operation;
        operation.value = operation.value.toString().replace(QLocale().decimalPoint(), ".").replace(u'−', '-');
        operation.rounding = Operation::Rounding(m_rounding->currentData().toInt());
        return operation;
    }

    void accept() override
    {
        static const QRegularExpression grouped("^-?[1-9]\\d{0,2}\\.\\d{3}$");
        const QString typed = m_value->text().trimmed();
        if (m_isSet && typed.isEmpty())
            complain(tr("Enter or choose an entry."), m_value);
        else if (!m_isSet && QLocale().groupSeparator() == u"." && grouped.match(typed).hasMatch())
            complain(tr("Write the number without thousands separators."), m_value);
        else if (!m_isSet && !Amount::parse(operation().value.toString()))
            complain(tr("Enter a number, such as 5, or a percentage, such as 10%."), m_value);
        else
            FormDialog::accept();
    }

private:
    void addMemberRows(const BulkBinding& binding, const FieldNode& node)
    {
        m_kind->addItem(tr("Add to the set"), int(Operation::Kind::Add));
        m_kind->addItem(tr("Remove from the set"), int(Operation::Kind::Subtract));
        auto* members = new QComboBox;
        members->setEditable(true);
        members->setInsertPolicy(QComboBox::NoInsert);
        for (const Choice& choice : binding.schema().choices(node))
            members->addItem(choice.label);
        if (members->count() == 0)
            members->addItems(binding.world().suggestions(binding.schema(), node));
        members->setCurrentIndex(-1);
        m_value = members->lineEdit();
        form()->addRow(tr("&Entry:"), members);
    }

    void addNumberRows(const Field& field, bool looksWhole)
    {
        using enum Operation::Rounding;
        m_kind->addItem(tr("Add"), int(Operation::Kind::Add));
        m_kind->addItem(tr("Subtract"), int(Operation::Kind::Subtract));
        m_kind->addItem(tr("Multiply by"), int(Operation::Kind::Multiply));
        m_value = new QLineEdit;
        m_value->setPlaceholderText(tr("Such as 5 or 10%"));
        m_rounding = new QComboBox;
        m_rounding->setObjectName("rounding");
        const bool isWhole = field.option("integer").toBool();
        m_rounding->addItem(tr("To the nearest whole number"), int(isWhole ? AsField : Nearest));
        m_rounding->addItem(tr("Down"), int(Down));
        m_rounding->addItem(tr("Up"), int(Up));
        if (!isWhole)
            m_rounding->addItem(tr("Not at all"), int(None));
        // Without a model, only the values tell that hit points have no fractions.
        m_rounding->setCurrentIndex(isWhole || (field.isGuessed() && looksWhole) ? 0 : m_rounding->count() - 1);
        form()->addRow(tr("&Amount:"), m_value);
        form()->addRow(tr("&Round:"), m_rounding);
    }

    Path m_path;
    bool m_isSet;
    QComboBox* m_kind = new QComboBox;
    QLineEdit* m_value = nullptr;
    QComboBox* m_rounding = nullptr;
};

} // namespace

std::optional<Operation> askForCalculation(QWidget* parent, const BulkBinding& binding, const Path& path)
{
    CalculationDialog dialog(parent, binding, binding.schema().nodeAt(path, binding.value({})));
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.operation()) : std::nullopt;
}

} // namespace sheetsmith::ui
