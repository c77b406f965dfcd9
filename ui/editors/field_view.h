#pragma once

#include "ui/editors/editor.h"

#include <QWidget>

class QBoxLayout;
class QLabel;

namespace sheetsmith::ui {

class CalculationButton;
class FinalValue;
class Heading;
class RemarkMark;

/// A field in a form: its label, its editor, its menu and what is wrong with it. It swaps the editor when the value
/// calls for another, and builds none while it is folded.
class FieldView final : public QWidget
{
    Q_OBJECT

public:
    enum class Style {
        /// A caption above the editor.
        Captioned,
        /// The editor alone.
        Bare,
        /// A heading that folds it.
        Section,
        /// A section on a plate of its own.
        Card,
    };

    /// Call refresh() to fill it.
    FieldView(Binding& binding, FieldNode node, Style style, QWidget* parent);

    const Path& path() const { return m_node.path; }
    Style style() const { return m_style; }

    /// Shows the binding's value. The node is given anew, because a guessed field follows its value.
    void refresh(const FieldNode& node);
    void unfoldTowards(const Path& path);
    void takeFocus();
    /// What is wrong with the stored value; an empty text if nothing is.
    void setProblem(const QString& text, Severity severity);

protected:
    bool event(QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    struct Remark {
        QString text;
        Severity severity = Severity::Note;
    };

    void addHeading();
    bool startsUnfolded() const;
    void setUnfolded(bool unfolded);
    void showHeading();
    void replaceEditor();
    void showFinalValue();
    void showCalculation();
    void placeBesideEditor(QWidget* widget);
    const Remark& remark() const { return m_report.text.isEmpty() ? m_problem : m_report; }
    void showRemark();
    QMenu* createMenu();
    QString submit(const QList<Edit>& edits);

    Binding& m_binding;
    FieldNode m_node;
    Style m_style;
    QBoxLayout* m_stack;
    Editor* m_editor = nullptr;
    QLabel* m_caption = nullptr;
    Heading* m_heading = nullptr;
    RemarkMark* m_remark = nullptr;
    FinalValue* m_final = nullptr;
    CalculationButton* m_calculation = nullptr;
    /// Holds the editor and the final value or the calculation, once they stand side by side.
    QBoxLayout* m_pair = nullptr;
    bool m_showsDerived = false;
    /// Whether the editor was built for documents that differ here.
    bool m_showsVariety = false;
    bool m_unfolded = true;
    Remark m_problem;
    /// The outcome of the user's last edit, and the value that it left.
    Remark m_report;
    Json m_reportedValue;
};

/// The colour of an error's or a note's text.
QColor severityColor(Severity severity, const QPalette& palette);

} // namespace sheetsmith::ui
