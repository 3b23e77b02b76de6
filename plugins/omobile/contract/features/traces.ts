import { feature, z } from '#contract';

export const CrashFrame = z.object( {
	runtime: z.enum( [ 'javascript', 'dart', 'java', 'native' ] ),
	function: z.string(),
	file: z.string(),
	line: z.int().nullable(),
	column: z.int().nullable().describe( 'Counted from 1.' ),
	in_app: z.boolean(),
} );

export const tracesFeature = feature( {
	summary:
		'Reads the stack traces of JavaScript, Dart, Java and native code.',
	needs: [ 'app-text' ],
} );
