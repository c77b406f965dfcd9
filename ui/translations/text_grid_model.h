#pragma once

#include "model/translation/text_table.h"

#include <QAbstractTableModel>

#include <optional>

namespace sheetsmith::ui {

/// The rows of a TextTable that pass a filter. A row stays until the filter is set again, even once it is translated.
class TextGridModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { PackageColumn, DocumentsColumn, FirstLanguageColumn };
    enum class Need { Any, Missing, Placeholders, SameAsEnglish };
    struct Filter {
        std::optional<TextRow::Group> group = {};
        QString package = {};
        /// Shown beside English; empty for all.
        QString language = {};
        Need need = Need::Any;
        QString words = {};
    };

    TextGridModel(const TextTable& table, QObject* parent);

    void setFilter(const Filter& filter);
    /// The table's texts have changed, and its rows have not.
    void showNewTexts();

    const TextRow& rowAt(int row) const { return m_rows[row]; }
    /// Empty for a column of another kind.
    QString languageAt(int column) const { return m_languages.value(column - FirstLanguageColumn); }
    /// Invalid if the filter hides it.
    QModelIndex indexOf(const QString& key, const QString& language) const;
    /// Down the column and around; invalid if no other cell there is missing.
    QModelIndex nextMissing(const QModelIndex& from) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void typed(const QModelIndex& index, const QString& text);

private:
    bool passes(const TextRow& row) const;
    void countCoverage();

    const TextTable& m_table;
    Filter m_filter;
    QList<TextRow> m_rows;
    QStringList m_languages;
    QList<Coverage> m_coverage;
};

/// "Deutsch (de)".
QString languageCaption(const QString& code);

} // namespace sheetsmith::ui
