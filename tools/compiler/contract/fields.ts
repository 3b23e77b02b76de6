import { z } from 'zod';

export const id = () => z.int().min( 1 );

/** Typed or pasted text. White space around it is dropped before it is checked. */
export const text = ( maxLength: number ) =>
	z.string().max( maxLength ).meta( { 'x-trim': true } );

/** Text of a fixed form. People are shown the hint, never the pattern. */
export const patterned = ( maxLength: number, pattern: RegExp, hint: string ) =>
	z
		.string()
		.max( maxLength )
		.regex( pattern )
		.meta( { 'x-trim': true, 'x-hint': hint } );

/** An IPv4 or IPv6 address or CIDR range. PHP gets it in its one normal spelling. */
export const addressRange = () =>
	z.string().max( 64 ).meta( { 'x-trim': true, 'x-address-range': true } );

/** Any JSON value. PHP gets its objects as `stdClass`, so `{}` and `[]` stay apart. */
export const json = () => z.unknown().meta( { 'x-json': true } );

/** An object with any keys. It is sent as `{}` when empty. */
export const map = < Value extends z.ZodType >( value: Value ) =>
	z.record( z.string(), value );

/** A moment as replies give it: ISO 8601 in UTC. */
export const timestamp = () => z.iso.datetime();

/** A moment as callers give it: ISO 8601, in UTC unless it has an offset. PHP gets it as the database stores it. */
export const moment = () =>
	z.string().max( 40 ).meta( { 'x-trim': true, 'x-moment': true } );

/** The input fields of a `paged` route. */
export const paging = ( perPage = 20 ) => ( {
	page: z.int().min( 1 ).max( 1_000_000 ).default( 1 ),
	per_page: z.int().min( 1 ).max( 100 ).default( perPage ),
} );

/** The body of every error reply. */
export const ErrorReply = z.object( {
	code: z.string(),
	message: z.string(),
	data: z.looseObject( { status: z.int() } ),
} );
