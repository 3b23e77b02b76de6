/** Holds the features to their layers: each uses only what it declares, never a higher layer, and in no cycle. */
import { declared, type Plugin } from '#contract';
import { featureName, LAYERS, type Layer, type SourceFile } from './places';
import { usesOf, type Use } from './uses';

export interface PlacedFeature {
	name: string;
	summary: string;
	/** That of its contract file. */
	layer: Layer | undefined;
	needs: string[];
}

export function placedFeatures(
	contract: Plugin,
	files: SourceFile[]
): PlacedFeature[] {
	return declared( contract, 'feature' )
		.filter( ( { id } ) => id !== 'runtime' )
		.map( ( { id, summary, needs = [] } ) => {
			const name = featureName( id );
			const file = files.find(
				( { feature, path } ) =>
					feature === name && path.includes( '/contract/' )
			);

			return { name, summary, needs, layer: file?.layer ?? undefined };
		} );
}

function* placeFaults(
	features: PlacedFeature[],
	files: SourceFile[]
): Generator< string > {
	for ( const { name, layer } of features ) {
		if ( ! layer ) {
			yield `Declare ${ name } in contract/<layer>/${ name }.ts, or in a folder of that name. The layers are ${ LAYERS.join( ', ' ) }.`;
		}
	}

	for ( const { path, feature, layer } of files ) {
		const owner = features.find( ( { name } ) => name === feature );
		if ( ! layer && path.endsWith( '.php' ) ) {
			yield `${ path } is in no layer. Its folder belongs in src/<layer>/.`;
		} else if ( layer && ! owner ) {
			yield `${ path } belongs to no feature: contract/features.ts does not list ${ feature }.`;
		} else if ( layer && owner?.layer && owner.layer !== layer ) {
			yield `${ path } is in ${ layer }, but ${ feature } is declared in ${ owner.layer }.`;
		}
	}
}

function* needFaults(
	features: PlacedFeature[],
	uses: Use[]
): Generator< string > {
	const height = ( { layer }: PlacedFeature ) =>
		LAYERS.indexOf( layer ?? 'core' );

	for ( const user of features ) {
		const own = uses.filter( ( use ) => use.user === user.name );

		for ( const used of features ) {
			const use = own.find( ( each ) => each.used === used.name );
			const isDeclared = user.needs.includes( used.name );
			const evidence = `${ use?.path } names ${ use?.what }`;

			if ( use && height( used ) > height( user ) ) {
				yield `${ user.name } (${ user.layer }) reaches up to ${ used.name } (${ used.layer }): ${ evidence }. Offer a hook, and let ${ used.name } listen.`;
			} else if ( use && ! isDeclared ) {
				yield `${ user.name } uses ${ used.name }, which its needs do not list: ${ evidence }.`;
			} else if ( ! use && isDeclared ) {
				yield `${ user.name } lists ${ used.name } in its needs, but does not use it. Remove the need, unless a hook’s name is misspelt.`;
			}
		}
		for ( const need of user.needs ) {
			if ( ! features.some( ( { name } ) => name === need ) ) {
				yield `${ user.name } needs ${ need }, which is not a feature of this plugin.`;
			}
		}
	}
}

function* cycleFaults( features: PlacedFeature[] ): Generator< string > {
	const needs = new Map(
		features.map( ( each ) => [ each.name, each.needs ] )
	);
	const finished = new Set< string >();

	function* visit( name: string, way: string[] ): Generator< string > {
		if ( way.includes( name ) ) {
			const cycle = [ ...way.slice( way.indexOf( name ) ), name ];
			yield `These features form a cycle: ${ cycle.join( ' → ' ) }.`;
		} else if ( ! finished.has( name ) ) {
			for ( const need of needs.get( name ) ?? [] ) {
				yield* visit( need, [ ...way, name ] );
			}
			finished.add( name );
		}
	}

	for ( const { name } of features ) {
		yield* visit( name, [] );
	}
}

export function layerFaults( contract: Plugin, files: SourceFile[] ): string[] {
	const features = placedFeatures( contract, files );

	return [
		...placeFaults( features, files ),
		...needFaults( features, usesOf( contract, files ) ),
		...cycleFaults( features ),
	];
}
