import { cpus, loadavg, totalmem } from 'node:os';
import { output, which } from '../shell/processes';
import { wordpressCore, wordpressVersion } from '../site/core';

export interface Row {
	label: string;
	measured: string;
	floor?: string;
	result?: string;
	memory?: string;
	target?: string;
	/** Absent without a target. */
	isMet?: boolean;
	/** Only of a case that was repeated. */
	spread?: string;
}

export const megabytes = ( bytes: number ): string =>
	`${ ( bytes / 2 ** 20 ).toFixed( 1 ) } MB`;

export const signed = ( value: number ): string =>
	value < 0 ? `${ value }` : `+${ value }`;

export const count = ( value: number ): string =>
	Math.round( value ).toLocaleString( 'en' );

export function table( lines: string[][], markdown: boolean ): string {
	const [ head = [], ...body ] = lines;
	if ( markdown ) {
		return [ head, head.map( () => '---' ), ...body ]
			.map( ( cells ) => `| ${ cells.join( ' | ' ) } |` )
			.join( '\n' );
	}
	const widths = head.map( ( _, column ) =>
		Math.max( ...lines.map( ( cells ) => cells[ column ]!.length ) )
	);

	return lines
		.map( ( cells ) =>
			cells
				.map( ( cell, column ) => cell.padEnd( widths[ column ]! ) )
				.join( '  ' )
				.trimEnd()
		)
		.join( '\n' );
}

export function verdict( isMet: boolean | undefined ): string {
	if ( isMet === undefined ) {
		return '';
	}

	return isMet ? 'yes' : 'NO';
}

export function results( rows: Row[], markdown: boolean ): string {
	const lines = [
		[
			'Case',
			'Measured',
			'Floor',
			'Result',
			'Peak memory',
			'Target',
			'Met',
			'All runs',
		],
		...rows.map( ( row ) => [
			row.label,
			row.measured,
			row.floor ?? '',
			row.result ?? '',
			row.memory ?? '',
			row.target ?? '',
			verdict( row.isMet ),
			row.spread ?? '',
		] ),
	];

	return table(
		rows.some( ( { spread } ) => spread )
			? lines
			: lines.map( ( cells ) => cells.slice( 0, -1 ) ),
		markdown
	);
}

/** Call it before the run, while the load is that of other work. */
export async function machine(): Promise< string > {
	const load = loadavg()[ 0 ]!.toFixed( 1 );
	const php = await output( 'php', [ '-r', 'echo PHP_VERSION;' ] );
	const mariadb = /\d+\.\d+\.\d+/.exec(
		await output( which( 'mariadbd' )!, [ '--version' ] )
	);

	return `WordPress ${ wordpressVersion( await wordpressCore() ) }, PHP ${ php }, MariaDB ${ mariadb }; ${ cpus().length } cores of ${ cpus()[ 0 ]?.model }, ${ Math.round( totalmem() / 2 ** 30 ) } GB; load average ${ load } before the run.`;
}
