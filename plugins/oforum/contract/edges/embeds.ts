import { feature, onAction, onFilter, stored } from '#contract';

export const embedded = stored( {
	in: 'post meta',
	name: '_of_embeds',
	summary:
		'The rooms and threads that a post embeds, or 0 for the index. It is kept only beside a page cache.',
} );

export const embedsFeature = feature( {
	summary:
		'The shortcodes and blocks that show the forum inside other pages.',
	needs: [
		'access',
		'content',
		'lookup',
		'page-cache',
		'pages',
		'permalinks',
		'rooms',
		'storage',
	],
	stored: { embedded },
	listens: {
		purge_embedding_pages: onFilter(
			'of_urls_showing_thread',
			'Embeds\\HostPages::add_urls'
		),
		register_embeds: onAction( 'init', 'Embeds\\EmbedTypes::register' ),
		load_embed_assets: onAction(
			'wp_enqueue_scripts',
			'Pages\\Assets::enqueue',
			{ when: 'Embeds\\EmbedTypes::page_has_embed' }
		),
		load_block_editor_assets: onAction(
			'enqueue_block_editor_assets',
			'Embeds\\BlockEditorAssets::enqueue'
		),
	},
} );
