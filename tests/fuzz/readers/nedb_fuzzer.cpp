#include "model/exchange/nedb.h"
#include "tests/fuzz/fuzzing.h"
#include "tests/fuzz/readers/fuzzers.h"

namespace sheetsmith::fuzz {
namespace {

/// By id. Calls fail() if anything is damaged.
Json documentsInNeDb(const QString& file)
{
    Records found = readNeDb(file);
    Json documents = Json::object();
    for (const Record& record : std::as_const(found.records)) {
        const Result<Json> source = guarded([&] { return record.parse(found.notices); });
        const QString id = source.valueOr({})["_id"].toString();
        require(!id.isEmpty() && !documents.contains(id), "each record parses, and has an id of its own",
                {shown(source)});
        documents.set(id, *source);
    }
    if (!found.failures.isEmpty())
        fail(found.failures.first());
    return documents;
}

} // namespace

void nedb(const QByteArray& bytes)
{
    Input input(bytes);
    const QString file = savedAs("read.db", bytes);
    const Result<Json> documents = guarded([&] { return documentsInNeDb(file); });
    if (!documents) {
        require(documents.error().file == file, "an error names the file", {documents.error().text()});
        require(!guarded([&] { return neDbWith(file, {}); }), "a damaged database is not written over", {});
        return;
    }

    Json expected = *documents;
    QList<DocumentWrite> writes;
    for (const auto& [id, source] : documents->members()) {
        const int choice = input.pick(3);
        if (choice == 0)
            continue;
        Json changed = choice == 1 ? Json() : merged(source, Json::object({{"name", "Two\nlines"}}));
        if (changed.isObject())
            changed.remove("_key");
        writes.append(DocumentWrite{Uuid({}, "Item", id), changed});
        expected.set(id, changed);
    }
    if (const QString id = "addedByTheFuzzer"; !documents->contains(id)) {
        const Json added = Json::object({{"_id", id}, {"type", "gear"}, {"system", Json::object()}});
        writes.append(DocumentWrite{Uuid({}, "Item", id), added});
        expected.set(id, added);
    }
    const QByteArray written = neDbWith(file, writes);
    requireSame(guarded([&] { return documentsInNeDb(savedAs("written.db", written)); }), expected,
                "writing changes the documents given, and no others", written);
}

} // namespace sheetsmith::fuzz
