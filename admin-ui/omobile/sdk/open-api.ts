/** The parts of the OpenAPI document that the route reference shows. */

interface Schema {
	type?: string | string[];
	description?: string;
	enum?: unknown[];
	anyOf?: Schema[];
	items?: Schema;
	properties?: Record< string, Schema >;
	required?: string[];
}

interface Body {
	content?: Record< string, { schema?: Schema } >;
}

interface Operation {
	operationId: string;
	summary: string;
	description: string;
	parameters: {
		name: string;
		required: boolean;
		description?: string;
		schema: Schema;
	}[];
	requestBody?: Body;
	responses: Record< string, Body >;
}

export interface FieldDoc {
	name: string;
	type: string;
	required: boolean;
	description?: string;
}

export interface RouteDoc {
	id: string;
	method: string;
	path: string;
	summary: string;
	access: string;
	input: FieldDoc[];
	output: FieldDoc[];
}

function typeOf( schema: Schema ): string {
	const choices =
		schema.enum?.map( ( value ) => JSON.stringify( value ) ) ??
		schema.anyOf?.map( typeOf ) ??
		[ schema.type ?? 'JSON' ].flat();

	return schema.items
		? `${ typeOf( schema.items ) }[]`
		: choices.join( ' | ' );
}

/** Nested fields are listed by their path: `events[].name`. */
function fieldsOf( schema: Schema = {}, prefix = '' ): FieldDoc[] {
	if ( schema.items ) {
		return fieldsOf( schema.items, `${ prefix }[]` );
	}

	return Object.entries(
		( schema.anyOf?.[ 0 ] ?? schema ).properties ?? {}
	).flatMap( ( [ key, child ] ) => {
		const name = prefix ? `${ prefix }.${ key }` : key;

		return [
			{
				name,
				type: typeOf( child ),
				required: !! schema.required?.includes( key ),
				description: child.description,
			},
			...fieldsOf( child, name ),
		];
	} );
}

const bodyFields = ( body?: Body ) =>
	fieldsOf( body?.content?.[ 'application/json' ]?.schema );

export function routesIn( document: unknown ): RouteDoc[] {
	const { paths } = document as {
		paths: Record< string, Record< string, Operation > >;
	};

	return Object.entries( paths )
		.sort( ( [ a ], [ b ] ) => a.localeCompare( b ) )
		.flatMap( ( [ path, operations ] ) =>
			Object.entries( operations ).map( ( [ method, operation ] ) => ( {
				id: operation.operationId,
				method: method.toUpperCase(),
				path,
				summary: operation.summary,
				access: operation.description,
				input: [
					...operation.parameters.map(
						( { name, required, description, schema } ) => ( {
							name,
							required,
							type: typeOf( schema ),
							description: description ?? schema.description,
						} )
					),
					...bodyFields( operation.requestBody ),
				],
				output: bodyFields( Object.values( operation.responses )[ 0 ] ),
			} ) )
		);
}
