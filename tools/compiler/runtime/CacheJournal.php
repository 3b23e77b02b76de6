<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

/**
 * Notes what core changes during a transaction. A rollback does not reach the object cache, which would
 * go on serving those changes.
 *
 * @internal
 */
final class CacheJournal {
	private const OBJECT_TYPES = array( 'post', 'comment', 'term', 'user' );

	/** @var array<string, array<int, int>> Ids by type of object. */
	private array $objects = array();

	/** @var array<string, string> */
	private array $options = array();

	public function start(): void {
		foreach ( $this->listeners() as $hook => $listener ) {
			add_action( $hook, $listener, PHP_INT_MIN, 2 );
		}
	}

	public function stop(): void {
		foreach ( $this->listeners() as $hook => $listener ) {
			remove_action( $hook, $listener, PHP_INT_MIN );
		}
	}

	/** Core reads a new post into the cache before any hook names it. */
	public function note_last_query(): void {
		global $wpdb;

		if ( $wpdb->insert_id && str_starts_with( (string) $wpdb->last_query, "INSERT INTO `{$wpdb->posts}`" ) ) {
			$this->objects['post'][ $wpdb->insert_id ] = $wpdb->insert_id;
		}
	}

	public function note_object( mixed $ids ): void {
		foreach ( wp_parse_id_list( $ids ) as $id ) {
			$this->objects[ self::type_in_hook_name() ][ $id ] = $id;
		}
	}

	public function note_meta( mixed $meta_id, mixed $object_id ): void {
		$this->note_object( $object_id );
	}

	public function note_option( string $name ): void {
		$this->options[ $name ] = $name;
	}

	/** Call it after the rollback. The clean_*_cache() functions would skip an object that is gone, and fire hooks. */
	public function forget_changes(): void {
		foreach ( $this->objects as $type => $ids ) {
			$group = 'comment' === $type ? $type : "{$type}s";
			wp_cache_delete_multiple( $ids, $group );
			wp_cache_delete_multiple( $ids, "{$type}_meta" );
			// Cached queries are keyed by this.
			wp_cache_set( 'last_changed', microtime(), $group );
		}
		foreach ( get_taxonomies() as $taxonomy ) {
			wp_cache_delete_multiple( $this->objects['post'] ?? array(), "{$taxonomy}_relationships" );
		}
		if ( $this->options ) {
			wp_cache_delete_multiple( array_merge( array_values( $this->options ), array( 'alloptions', 'notoptions' ) ), 'options' );
		}
	}

	/** @return array<string, callable> By hook. */
	private function listeners(): array {
		$listeners = array();
		foreach ( self::OBJECT_TYPES as $type ) {
			$listeners[ "clean_{$type}_cache" ] = array( $this, 'note_object' );
		}
		foreach ( array( 'added', 'updated', 'deleted' ) as $change ) {
			$listeners[ "{$change}_option" ] = array( $this, 'note_option' );
			foreach ( self::OBJECT_TYPES as $type ) {
				$listeners[ "{$change}_{$type}_meta" ] = array( $this, 'note_meta' );
			}
		}

		return $listeners;
	}

	/** "post" in `clean_post_cache` and in `added_post_meta`. */
	private static function type_in_hook_name(): string {
		return explode( '_', (string) current_action() )[1];
	}
}
