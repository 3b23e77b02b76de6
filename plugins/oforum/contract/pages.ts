import { step, stored } from '#contract';

export const forumPageId = stored( {
	in: 'option',
	name: 'oforum_page_id',
	summary: 'The page whose address the forum lives under.',
} );

export const knownPagePassword = stored( {
	in: 'user option',
	name: 'of_page_password',
	summary:
		'A hash of the forum page’s password, once a member has entered it.',
} );

export const createForumPage = step( {
	on: 'install',
	summary: 'Creates the forum page, unless it exists.',
	handler: 'Pages\\ForumPage::ensure',
} );

export const deleteForumPage = step( {
	on: 'uninstall',
	summary: 'Deletes the forum page.',
	handler: 'Pages\\ForumPage::delete',
} );
