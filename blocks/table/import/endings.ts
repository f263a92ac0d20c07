export const ENDINGS = '.csv,.tsv,.tab,.txt,.xlsx,.xlsm,.xls,.ods';
