import { column, json, map, patterned, text, z, type Column } from '#contract';
/** The schemas, columns and flags that follow from a push's fields. */
import {
	pushFields,
	type PushField,
	type PushFieldName,
	type PushFields,
} from './fields';

const LONGEST_VARCHAR = 1000;

/** The type of a field's value, by its `type`. A number that is not given is null, since 0 may mean something. */
interface Values {
	text: string;
	number: number | null;
	object: Record< string, unknown >;
}

type Schemas = {
	[ Name in PushFieldName ]: z.ZodType<
		Values[ PushFields[ Name ][ 'type' ] ],
		Values[ PushFields[ Name ][ 'type' ] ]
	>;
};
type WithDefaults = {
	[ Name in PushFieldName ]: z.ZodDefault< Schemas[ Name ] >;
};
type Varying = {
	[
		Name in PushFieldName as PushFields[ Name ] extends { varies: true }
			? Name
			: never
	]: Schemas[ Name ];
};

interface Forms {
	/** What a caller may send. */
	given: z.ZodType;
	/** What stands for a field that is left out. */
	blank: unknown;
	stored: z.ZodType;
	column: Column;
}

function formsOf( field: PushField ): Forms {
	switch ( field.type ) {
		case 'text':
			return {
				given: field.form
					? patterned(
							field.longest,
							field.form.pattern,
							field.form.hint
						)
					: text( field.longest ),
				blank: '',
				stored: z.string(),
				column:
					field.longest > LONGEST_VARCHAR
						? column.text()
						: column.varchar( field.longest ).default( '' ),
			};
		case 'number':
			return {
				given: z.int().min( 0 ).max( field.most ).nullable(),
				blank: null,
				stored: z.int().nullable(),
				column: column.int().nullable(),
			};
		case 'object':
			return {
				given: map( json() ),
				blank: {},
				stored: map( json() ),
				column: column.text().nullable().json(),
			};
	}
}

const byName = < Value >(
	make: ( forms: Forms, field: PushField ) => Value,
	fields = pushFields
) =>
	Object.fromEntries(
		fields.map( ( [ name, field ] ) => [
			name,
			make( formsOf( field ), field ),
		] )
	) as Record< PushFieldName, Value >;

const varying = pushFields.filter( ( [ , field ] ) => field.varies );

export const pushContent = {
	/** A push's input fields, each with its default. */
	given: byName( ( { given, blank }, { summary } ) =>
		given.default( blank ).describe( summary )
	) as WithDefaults,
	stored: byName( ( { stored } ) => stored ) as Schemas,
	/** As a table's row has them: free-form JSON keeps its objects. */
	row: byName( ( { stored }, { type } ) =>
		type === 'object' ? json() : stored
	),
	givenInVariant: byName( ( { given } ) => given, varying ) as Varying,
	storedInVariant: byName( ( { stored } ) => stored, varying ) as Varying,
	columns: byName( ( forms ) => forms.column ),
	/** The help of each WP-CLI flag. */
	flags: byName( ( _, { summary } ) => summary ),
};

/** What the drivers are given to send. */
export const PushContent = z.object( pushContent.stored );
