<?php
/** Takes a file of Tools > Export through the hooks of the WordPress Importer, in its order. */

return static function ( $path ) {
	$items = array();
	foreach ( simplexml_load_file( $path )->channel->item as $item ) {
		$wp      = $item->children( 'wp', true );
		$items[] = array_map( 'strval', array_filter( (array) $wp, static fn( $key ) => 'postmeta' !== $key, ARRAY_FILTER_USE_KEY ) ) + array(
			'guid'         => (string) $item->guid,
			'post_title'   => (string) $item->title,
			'post_author'  => (string) $item->children( 'dc', true )->creator,
			'post_content' => (string) $item->children( 'content', true )->encoded,
			'postmeta'     => array_map(
				static fn( $meta ) => array(
					'key'   => (string) $meta->meta_key,
					'value' => (string) $meta->meta_value,
				),
				iterator_to_array( $wp->postmeta, false )
			),
		);
	}

	$new_ids = array();
	wp_suspend_cache_invalidation( true );
	foreach ( apply_filters( 'wp_import_posts', $items ) as $post ) {
		$id = apply_filters( 'wp_import_existing_post', post_exists( $post['post_title'], '', $post['post_date'], $post['post_type'] ), $post );
		if ( ! $id ) {
			$author = username_exists( $post['post_author'] );
			$fields = array(
				'import_id'   => $post['post_id'],
				'post_status' => $post['status'],
				'post_author' => $author ? $author : get_current_user_id(),
				'post_parent' => $new_ids[ $post['post_parent'] ] ?? 0,
			) + wp_array_slice_assoc( $post, array( 'guid', 'post_type', 'post_title', 'post_content', 'post_name', 'post_date', 'post_date_gmt', 'menu_order' ) );
			$fields = wp_slash( apply_filters( 'wp_import_post_data_processed', $fields, $post ) );
			$id     = wp_insert_post( $fields, true );
			do_action( 'wp_import_insert_post', $id, $post['post_id'], $fields, $post );
		}
		$new_ids[ $post['post_id'] ] = $id;
		foreach ( apply_filters( 'wp_import_post_meta', $post['postmeta'], $id, $post ) as $meta ) {
			add_post_meta( $id, $meta['key'], wp_slash( maybe_unserialize( $meta['value'] ) ) );
		}
	}
	wp_suspend_cache_invalidation( false );
	wp_cache_flush();
};
