#include "ui/translations/text_grid_model.h"

#include "ui/common/chrome.h"
#include "ui/common/icons.h"

#include <QGuiApplication>
#include <QIcon>
#include <QLocale>
#include <QPalette>

#include <algorithm>

namespace sheetsmith::ui {

TextGridModel::TextGridModel(const TextTable& table, QObject* parent)
    : QAbstractTableModel(parent)
    , m_table(table)
{}

void TextGridModel::setFilter(const Filter& filter)
{
    beginResetModel();
    m_filter = filter;
    m_languages = filter.language.isEmpty() ? m_table.languages() : QStringList{"en", filter.language};
    m_languages.removeDuplicates();
    m_rows = m_table.rows();
    m_rows.removeIf([this](const TextRow& row) { return !passes(row); });
    countCoverage();
    endResetModel();
}

bool TextGridModel::passes(const TextRow& row) const
{
    if (m_filter.group.value_or(row.group) != row.group ||
        (!m_filter.package.isEmpty() && row.package != m_filter.package))
        return false;
    const auto hasWords = [this](const QString& text) { return text.contains(m_filter.words, Qt::CaseInsensitive); };
    if (!hasWords(row.key) && !hasWords(row.place) &&
        std::none_of(m_languages.begin(), m_languages.end(),
                     [&](const QString& code) { return hasWords(m_table.text(row, code)); }))
        return false;
    const QStringList judged = m_filter.language.isEmpty() ? m_languages : QStringList{m_filter.language};
    return m_filter.need == Need::Any || std::any_of(judged.begin(), judged.end(), [&](const QString& code) {
               if (m_filter.need == Need::SameAsEnglish)
                   return code != u"en" && !m_table.text(row, code).isEmpty() &&
                          m_table.text(row, code) == m_table.text(row, "en");
               return m_filter.need == Need::Missing ? m_table.isMissing(row, code)
                                                     : !m_table.placeholderWarning(row, code).isEmpty();
           });
}

void TextGridModel::countCoverage()
{
    m_coverage.clear();
    for (const QString& language : std::as_const(m_languages))
        m_coverage.append(m_table.coverage(language, m_filter.package));
}

void TextGridModel::showNewTexts()
{
    countCoverage();
    emit headerDataChanged(Qt::Horizontal, FirstLanguageColumn, columnCount() - 1);
    if (!m_rows.isEmpty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

QModelIndex TextGridModel::indexOf(const QString& key, const QString& language) const
{
    const auto found =
        std::find_if(m_rows.begin(), m_rows.end(), [&key](const TextRow& row) { return row.key == key; });
    if (found == m_rows.end() || !m_languages.contains(language))
        return {};
    return index(int(found - m_rows.begin()), FirstLanguageColumn + int(m_languages.indexOf(language)));
}

QModelIndex TextGridModel::nextMissing(const QModelIndex& from) const
{
    const QString language = languageAt(from.column());
    for (int step = 1; step < rowCount() && !language.isEmpty(); ++step) {
        if (const int row = (from.row() + step) % rowCount(); m_table.isMissing(m_rows[row], language))
            return index(row, from.column());
    }
    return {};
}

int TextGridModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : int(m_rows.size());
}

int TextGridModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : FirstLanguageColumn + int(m_languages.size());
}

QVariant TextGridModel::data(const QModelIndex& index, int role) const
{
    const TextRow& row = m_rows[index.row()];
    if (index.column() == PackageColumn)
        return role == Qt::DisplayRole ? QVariant(row.package.isEmpty() ? "Foundry" : row.package) : QVariant();
    if (index.column() == DocumentsColumn) {
        if (role == Qt::TextAlignmentRole)
            return int(Qt::AlignRight | Qt::AlignVCenter);
        return role == Qt::DisplayRole && row.documents >= 0 ? QVariant(row.documents) : QVariant();
    }
    const QString language = languageAt(index.column());
    const QString text = m_table.text(row, language);
    const QPalette palette = QGuiApplication::palette();
    switch (role) {
    case Qt::EditRole:
        return text;
    case Qt::DisplayRole:
        return !text.isEmpty() ? text.simplified()
               : row.isDue     ? tr("missing")
                               : row.localStandIns.value(language, row.standIn);
    case Qt::ForegroundRole:
        return text.isEmpty() ? blend(palette.text().color(), palette.base().color(), row.isDue ? 0.2F : 0.4F)
                              : QVariant();
    case Qt::BackgroundRole:
        return m_table.isMissing(row, language) ? blend(palette.base().color(), QColor(240, 170, 40), 0.2F)
                                                : QVariant();
    case Qt::DecorationRole:
        return m_table.placeholderWarning(row, language).isEmpty() ? QVariant() : icon("warning");
    case Qt::ToolTipRole:
        return text.isEmpty() ? QVariant()
                              : literalToolTip((text + '\n' + m_table.placeholderWarning(row, language)).trimmed());
    default:
        return {};
    }
}

QVariant TextGridModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical) {
        if (section >= m_rows.size())
            return {};
        const TextRow& row = m_rows[section];
        if (role == Qt::ToolTipRole)
            return literalToolTip(row.place + '\n' + row.key);
        const bool isSubtype = row.group == TextRow::Group::Types && row.place.contains('.');
        return role == Qt::DisplayRole ? QVariant(isSubtype ? "    " + row.place : row.place) : QVariant();
    }
    if (role != Qt::DisplayRole || section >= columnCount())
        return {};
    if (section < FirstLanguageColumn)
        return section == PackageColumn ? tr("Package") : tr("Documents");
    const Coverage& coverage = m_coverage[section - FirstLanguageColumn];
    return QString(languageCaption(languageAt(section)) + '\n' +
                   (coverage.present == coverage.due
                        ? tr("complete")
                        : tr("%1%, %L2 missing").arg(coverage.percent()).arg(coverage.due - coverage.present)));
}

Qt::ItemFlags TextGridModel::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.column() >= FirstLanguageColumn);
}

bool TextGridModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || value == data(index, role))
        return false;
    emit typed(index, value.toString());
    return true;
}

QString languageCaption(const QString& code)
{
    const QLocale locale(code);
    // The locales of these two add a country to the name.
    const QHash<QString, QString> plainNames{{"en", "English"}, {"es", "Español"}};
    const QString name = plainNames.value(code, locale.nativeLanguageName());
    if (locale.language() == QLocale::C || name.isEmpty())
        return code;
    return locale.toUpper(name.left(1)) + name.mid(1) + " (" + code + ')';
}

} // namespace sheetsmith::ui
