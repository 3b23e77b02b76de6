import { generateHTML, generateJSON } from '@tiptap/core';
import { postFormat, tidy } from '../extensions';
import { cleanHtml } from './html';
import type { Unkept } from './media';

/** Any HTML as the post that the editor would make of it. */
export function asPost( given: string ): Unkept & { html: string } {
	const { html, ...unkept } = cleanHtml( given );

	return {
		...unkept,
		html: tidy(
			generateHTML( generateJSON( html, postFormat ), postFormat )
		),
	};
}
