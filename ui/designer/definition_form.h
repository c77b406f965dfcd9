#pragma once

#include "ui/designer/field_tree.h"
#include "ui/designer/option_inputs.h"

#include <QScrollArea>

class QFormLayout;

namespace sheetsmith::ui {

/// The name, texts and options of one row of the field tree. Each edit is a change of the draft.
class DefinitionForm : public QScrollArea
{
    Q_OBJECT

public:
    explicit DefinitionForm(DesignDesk& desk);

    void showRow(const DefinitionRow& row);
    void focusKey();

signals:
    /// The definition has another name, or the user wants to see where a borrowed one is.
    void addressRequested(const sheetsmith::FieldAddress& address);
    void kindRequested(const QString& kind);

private:
    void build();
    void refresh();
    void addInput(const QString& name, const QString& caption, const OptionInput& input,
                  const std::function<std::pair<Json, Json>()>& valueAndFallback);
    void addOrigin();
    void addKey();
    void addKind();
    void addLanguage();
    void addModelInputs();
    void addText(const QString& property, const QString& caption);
    void addOptions(const FieldKind& kind);
    void addOption(const FieldKind& kind, const QString& option);
    void addInitialVariant(const QString& caption);
    OptionInput::Commit optionSetter(const QString& option, const QString& caption);
    Json usualValue(const QString& option) const;

    DesignDesk& m_desk;
    DefinitionRow m_row;
    QStringList m_textKeys;
    /// What the inputs were made for. They stay while it does, and with them the focus.
    QString m_builtFor;
    QFormLayout* m_form = nullptr;
    QList<std::function<void()>> m_refreshers;
    bool m_showsAll = false;
};

} // namespace sheetsmith::ui
