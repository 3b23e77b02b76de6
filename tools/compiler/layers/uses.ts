/** Finds where one feature's files name something that belongs to another. */
import { posix } from 'node:path';
import { declared, type Feature, type Plugin } from '#contract';
import { featureName, kebabCase, placeOf, type SourceFile } from './places';

export interface Use {
	user: string;
	used: string;
	/** The class, table, option, hook or file that is named. */
	what: string;
	path: string;
}

/** The feature that each name belongs to. */
type Owners = Map< string, string >;

const captured = ( source: string, pattern: RegExp ): string[] =>
	[ ...source.matchAll( pattern ) ].map( ( match ) => match[ 1 ]! );

/** The owners of the things that `listed` picks from each feature. */
function ownersOf(
	contract: Plugin,
	listed: ( owner: Feature ) => Record< string, { name: string } >
): Owners {
	return new Map(
		declared( contract, 'feature' ).flatMap( ( owner ) =>
			Object.values( listed( owner ) ).map(
				( { name } ) => [ name, featureName( owner.id ) ] as const
			)
		)
	);
}

function optionOwners( contract: Plugin ): Owners {
	const owners = ownersOf( contract, ( { settings, stored } ) => ( {
		...settings,
		...stored,
	} ) );

	// A name that is a post's meta key too may mean either.
	for ( const { meta } of declared( contract, 'postType' ) ) {
		Object.keys( meta ).forEach( ( key ) => owners.delete( key ) );
	}

	return owners;
}

/** A hook of the plugin belongs to the feature that declares it, or else to the only one that fires it. */
function hookOwners( contract: Plugin, files: SourceFile[] ): Owners {
	const firing = new RegExp(
		`(?:do_action|apply_filters)\\(\\s*'(${ contract.prefix }_\\w+)'`,
		'g'
	);
	const firers = new Map< string, Set< string > >();
	for ( const { source, feature } of files ) {
		for ( const hook of captured( source, firing ) ) {
			firers.set(
				hook,
				( firers.get( hook ) ?? new Set() ).add( feature! )
			);
		}
	}

	const owners: Owners = new Map();
	for ( const [ hook, [ only, another ] ] of firers ) {
		if ( only && ! another ) {
			owners.set( hook, only );
		}
	}
	for ( const { id, fires = {} } of declared( contract, 'feature' ) ) {
		for ( const hook of Object.keys( fires ) ) {
			owners.set( hook, featureName( id ) );
		}
	}

	return owners;
}

/** The PHPStan types and table classes that the build makes of a feature's exports. */
function shapeOwners( files: SourceFile[] ): Owners {
	const owners: Owners = new Map();

	for ( const { path, source, feature } of files ) {
		if ( ! feature || ! path.includes( '/contract/' ) ) {
			continue;
		}
		for ( const name of captured( source, /^export const (\w+)/gm ) ) {
			const stem = name[ 0 ]!.toUpperCase() + name.slice( 1 );
			for ( const suffix of [ '', 'Shape', 'Input', 'Output' ] ) {
				owners.set( stem + suffix, feature );
			}
		}
	}

	return owners;
}

/** What a file names, each with the feature that owns it, if one does. */
type Named = [ what: string, owner: string | null | undefined ];

function classesIn( { path, source }: SourceFile, contract: Plugin ): Named[] {
	// A contract names a class below the plugin's namespace, and doubles its backslashes.
	const pattern = path.endsWith( '.php' )
		? new RegExp( `\\b${ contract.name }\\\\(\\w+\\\\[\\w\\\\]+)`, 'g' )
		: /'([A-Z]\w+\\\\[\w\\]+)/g;

	return captured( source, pattern ).map( ( name ) => [
		name.replaceAll( '\\\\', '\\' ),
		kebabCase( name.split( '\\' )[ 0 ]! ),
	] );
}

function importsIn( { path, source }: SourceFile ): Named[] {
	return captured( source, /\b(?:from|import)[ (]+'(\.[^']*)'/g ).map(
		( relative ) => [
			relative,
			placeOf( posix.join( posix.dirname( path ), relative ) ).feature,
		]
	);
}

export function usesOf( contract: Plugin, files: SourceFile[] ): Use[] {
	const features = declared( contract, 'feature' )
		.map( ( { id } ) => featureName( id ) )
		.filter( ( name ) => name !== 'runtime' );
	const owners = new Map( [
		...optionOwners( contract ),
		...hookOwners( contract, files ),
	] );
	const tables = ownersOf( contract, ( owner ) => owner.tables ?? {} );
	const shapes = shapeOwners( files );

	const patterns: [ RegExp, Owners ][] = [
		[ /'(\w+)/g, owners ],
		[ /\$wpdb->(\w+)/g, tables ],
		[ /\bTables\\+(\w+Table)\b/g, shapes ],
		[ /@phpstan-import-type (\w+) from \S*Shapes/g, shapes ],
	];
	const namesIn = ( { source }: SourceFile ): Named[] =>
		patterns.flatMap( ( [ pattern, known ] ) =>
			captured( source, pattern ).map( ( name ): Named => [
				name,
				known.get( name ),
			] )
		);

	return files.flatMap( ( file ) => {
		const { feature: user, path, layer } = file;
		if ( ! user || ! features.includes( user ) ) {
			return [];
		}
		const isFrontEnd = layer === null;
		const named = isFrontEnd
			? importsIn( file )
			: [
					...importsIn( file ),
					...classesIn( file, contract ),
					...namesIn( file ),
				];

		return named.flatMap( ( [ what, used ] ) =>
			used && used !== user && features.includes( used )
				? [ { user, used, what, path } ]
				: []
		);
	} );
}
