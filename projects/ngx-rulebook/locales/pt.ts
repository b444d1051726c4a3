import type { Language } from 'ngx-rulebook/core';
import { language } from './language';

const TEXTS = [
  'Este campo é obrigatório.', // This field is required.
  'Selecione esta opção.', // This must be selected.
  'Não selecione esta opção.', // This must not be selected.
  'Informe um valor.', // This must be given.
  'Não informe nenhum valor.', // This must not be given.
  'Informe um e-mail válido.', // Enter a valid email address.
  'Informe um endereço web válido.', // Enter a valid web address.
  'Informe um UUID válido.', // Enter a valid UUID.
  'Use o formato esperado.', // Use the expected format.
  'Use o formato {0}.', // Use the format {requiredMask}.
  'O valor deve ser {0}.', // This must be {expected}.
  'Este não é o valor esperado.', // This is not the expected value.
  'Escolha outro valor.', // Choose a different value.
  'Escolha um dos valores permitidos.', // Choose one of the allowed values.
  'Escolha uma das opções.', // Choose one of the options.
  'Os valores não coincidem.', // The values do not match.
  'Este valor já está na lista.', // This is already in the list.
  'Nada foi encontrado para este valor.', // Nothing was found for this value.
  'Este valor não é permitido.', // This value is not allowed.
  'Este campo não é permitido.', // This field is not allowed.
  'Este tipo de valor não é aceito.', // This kind of value is not supported.
  'Informe um número inteiro.', // Enter a whole number.
  'Informe um múltiplo de {0}.', // Enter a multiple of {step}.
  'Informe no mínimo {0}.', // Enter {min} or more.
  'Informe no máximo {0}.', // Enter {max} or less.
  'Informe mais de {0}.', // Enter more than {min}.
  'Informe menos de {0}.', // Enter less than {max}.
  'Informe um número de {0} a {1}.', // Enter a number from {min} to {max}.
  'Informe mais de {0} e menos de {1}.', // Enter more than {min} and less than {max}.
  'Informe no mínimo #.', // Enter at least {requiredLength} characters.
  'Informe no máximo #.', // Enter at most {requiredLength} characters.
  'Informe mais de #.', // Enter more than {requiredLength} characters.
  'Informe menos de #.', // Enter fewer than {requiredLength} characters.
  'Informe uma data a partir de {0}.', // Enter a date on or after {minDate}.
  'Informe uma data até {0}.', // Enter a date on or before {maxDate}.
  'Informe uma data posterior a {0}.', // Enter a date after {minDate}.
  'Informe uma data anterior a {0}.', // Enter a date before {maxDate}.
  'Informe um horário a partir de {0}.', // Enter a time at or after {minTime}.
  'Informe um horário até {0}.', // Enter a time at or before {maxTime}.
  'Informe um horário posterior a {0}.', // Enter a time after {minTime}.
  'Informe um horário anterior a {0}.', // Enter a time before {maxTime}.
  'Informe um horário a partir de {0} de {1}.', // Enter a time at or after {minTime} on {minDate}.
  'Informe um horário até {0} de {1}.', // Enter a time at or before {maxTime} on {maxDate}.
  'Informe um horário posterior a {0} de {1}.', // Enter a time after {minTime} on {minDate}.
  'Informe um horário anterior a {0} de {1}.', // Enter a time before {maxTime} on {maxDate}.
  'Informe um horário a partir de {0}.', // Enter {minTime} or later.
  'Informe um horário até {0}.', // Enter {maxTime} or earlier.
  'Escolha outra data.', // Choose another date.
  'Informe uma data válida.', // Enter a valid date.
  'Informe um horário válido.', // Enter a valid time.
  '{0} tem {1} {2}. Escolha um arquivo de no máximo {3} {4}.', // {fileName} is {actualSize} {actualUnit}. Choose a file of at most {maxSize} {maxUnit}.
  'O tipo de {0} não é aceito. Escolha um destes: {1}.', // {fileName} is of the wrong type. Choose one of these: {accept}.
  'Informe um texto.', // Enter text.
  'Informe um número.', // Enter a number.
  'Escolha sim ou não.', // Choose yes or no.
  'Informe uma data.', // Enter a date.
  'Informe um horário.', // Enter a time.
  'Escolha um arquivo.', // Choose a file.
  'O valor deve ser uma lista.', // This must be a list.
  'O valor deve ser um objeto.', // This must be an object.
  'Este valor não é válido.', // This value is not valid.
  'Não foi possível verificar este valor. Tente novamente.', // This value could not be checked. Try again.
  'Os dados contêm a si mesmos.', // This data contains itself.
  'Os dados têm mais de 256 níveis.', // This data is nested over 256 levels deep.
  'A solicitação não é válida.', // The request is not valid.
  'A solicitação tem mais erros.', // The request has more errors than are listed.
  'Verificando…', // Checking…
  'Tentar novamente', // Retry
  'Erro', // Error
  'Aviso', // Warning
  'Observação', // Note
  'Há um problema', // There is a problem
  'Atenção', // Please note
];
const CHARACTERS = { one: '{0} caractere', many: '{0} de caracteres', other: '{0} caracteres' };
const ITEMS = { one: '{0} item', many: '{0} de itens', other: '{0} itens' };

/** Portuguese, as it is written in Brazil. */
export const pt: Language = /* @__PURE__ */ language('pt', TEXTS, CHARACTERS, ITEMS);
