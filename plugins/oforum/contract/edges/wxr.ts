import { feature, onAction, onFilter } from '#contract';

export const wxrFeature = feature( {
	summary:
		'Guides the WordPress Importer, so that each post comes to its own room or thread.',
	needs: [ 'access', 'import', 'indexing', 'rooms', 'storage' ],
	listens: {
		order_imported_posts: onFilter(
			'wp_import_posts',
			'Wxr\\WxrImport::put_in_order'
		),
		find_imported_post: onFilter(
			'wp_import_existing_post',
			'Wxr\\WxrImport::find_existing'
		),
		prepare_imported_post: onFilter(
			'wp_import_post_data_processed',
			'Wxr\\WxrImport::prepare'
		),
		note_imported_post: onAction(
			'wp_import_insert_post',
			'Wxr\\WxrImport::on_inserted'
		),
		leave_out_imported_meta: onFilter(
			'wp_import_post_meta',
			'Wxr\\WxrImport::leave_out_own_meta'
		),
	},
} );
