/** The routes that apps call, as plain TypeScript, so that the SDK depends on nothing. */
import { declared, z, type Plugin, type Route } from '#contract';
import { toJsonSchema, type JsonSchema } from '../json-schema';
import { NOTICE } from './php';

const SCALARS: Record< string, string > = {
	string: 'string',
	integer: 'number',
	number: 'number',
	boolean: 'boolean',
	null: 'null',
};

const comment = ( text: unknown, indent: string ): string =>
	text ? `${ indent }/** ${ text } */\n` : '';

function tsType( node: JsonSchema, indent: string ): string {
	const members =
		node.anyOf ??
		node.oneOf ??
		( Array.isArray( node.type ) &&
			node.type.map( ( type ) => ( { ...node, type } ) ) );
	const literals = node.enum ?? ( 'const' in node && [ node.const ] );
	if ( literals ) {
		return literals
			.map( ( value ) => JSON.stringify( value ) )
			.join( ' | ' );
	}
	if ( members ) {
		return members
			.map( ( member ) => tsType( member, indent ) )
			.join( ' | ' );
	}
	if ( node.type === 'array' ) {
		return `Array<${ tsType( node.items ?? {}, indent ) }>`;
	}
	if ( node.type !== 'object' ) {
		return SCALARS[ String( node.type ) ] ?? 'unknown';
	}

	const inner = `${ indent }\t`;
	const fields = Object.entries( node.properties ?? {} ).map(
		( [ name, child ] ) =>
			`${ comment( child.description, inner ) }${ inner }${ JSON.stringify( name ) }${ node.required?.includes( name ) ? '' : '?' }: ${ tsType( child, inner ) };\n`
	);
	if ( typeof node.additionalProperties === 'object' ) {
		fields.push(
			`${ inner }[key: string]: ${ tsType( node.additionalProperties, inner ) };\n`
		);
	}

	return fields.length
		? `{\n${ fields.join( '' ) }${ indent }}`
		: 'Record<string, never>';
}

/** Other protocols, which have their own errors, have their own clients too. */
const isForApps = ( { path, error }: Route ): boolean =>
	! error && ! /^\/(admin|ofrep|sentry)\//.test( path );

export function sdkContract( contract: Plugin ): string {
	const routes = declared( contract, 'route' ).filter( isForApps );
	const types = routes.map(
		( { id, summary, input = z.object( {} ), output } ) =>
			`${ comment( summary, '\t' ) }\t${ id }: {
		input: ${ tsType( toJsonSchema( input, 'input' ), '\t\t' ) };
		output: ${ output ? tsType( toJsonSchema( output, 'output' ), '\t\t' ) : 'null' };
	};\n`
	);
	const addresses = routes.map(
		( { id, method, path, access, paged } ) =>
			`\t${ id }: ${ JSON.stringify( { method, path: `/${ contract.restNamespace }${ path }`, access, paged } ) },\n`
	);

	return `// ${ NOTICE }

export interface Api {\n${ types.join( '' ) }}

export const routes = {\n${ addresses.join( '' ) }} as const;
`;
}
