<?php

namespace OForum\Tests\Import;

/** Writes rows as bbPress leaves them. The Playwright tests use it too. */
final class OldForum {
	public static function post( $type, $title, $parent_id = 0, $fields = array(), $meta = array() ) {
		global $wpdb;

		$wpdb->insert(
			$wpdb->posts,
			$fields + array(
				'post_type'             => $type,
				'post_title'            => 'reply' === $type ? '' : $title,
				'post_name'             => sanitize_title( $title ),
				'post_content'          => $title,
				'post_parent'           => $parent_id,
				'post_status'           => 'publish',
				'post_author'           => username_exists( 'member' ),
				'post_date'             => '2020-05-01 12:00:00',
				'post_date_gmt'         => '2020-05-01 10:00:00',
				'post_excerpt'          => '',
				'to_ping'               => '',
				'pinged'                => '',
				'post_content_filtered' => '',
			)
		);
		$id = $wpdb->insert_id;
		foreach ( $meta as $key => $value ) {
			add_post_meta( $id, "_bbp_{$key}", wp_slash( $value ) );
		}

		return $id;
	}

	public static function user( $login, $role ) {
		$id = wp_insert_user(
			array(
				'user_login' => $login,
				'user_email' => "{$login}@example.com",
				'user_pass'  => 'password',
				'role'       => 'subscriber',
			)
		);
		get_userdata( $id )->add_cap( $role );

		return $id;
	}

	public static function tag( $name, $slug, ...$topic_ids ) {
		register_taxonomy( 'topic-tag', 'topic' );
		$id = wp_insert_term( $name, 'topic-tag', compact( 'slug' ) )['term_id'];
		foreach ( $topic_ids as $topic_id ) {
			wp_add_object_terms( $topic_id, $id, 'topic-tag' );
		}
		unregister_taxonomy( 'topic-tag' );
	}

	/** Ids by name. */
	public static function awkward() {
		global $wpdb;

		$in = static fn( $status ) => array( 'post_status' => $status );
		$on = static fn( $day ) => array( 'post_date_gmt' => "{$day} 10:00:00" );
		$by = static fn( $author ) => array( 'post_author' => $author );
		$o  = new \stdClass();

		$o->member  = username_exists( 'member' );
		$o->member2 = username_exists( 'member2' );
		$o->key     = self::user( 'key', 'bbp_keymaster' );
		$o->local   = self::user( 'local', 'bbp_participant' );
		$o->blocked = self::user( 'blocked', 'bbp_blocked' );
		get_userdata( username_exists( 'admin' ) )->add_cap( 'bbp_keymaster' );

		$o->help    = self::post( 'forum', 'Help', 0, array( 'post_title' => 'Help &amp; advice' ), array( 'subscription' => $o->member2 ) );
		$o->setup   = self::post( 'forum', 'Setup', $o->help, array(), array( 'moderator_id' => $o->local ) );
		$o->private = self::post( 'forum', 'Lounge', $o->help, $in( 'private' ), array( 'moderator_id' => $o->blocked ) );
		$o->deep    = self::post( 'forum', 'Deep', $o->private );
		$o->hidden  = self::post( 'forum', 'Staff', 0, $in( 'hidden' ) );
		$o->search  = self::post( 'forum', 'Search', 0, array(), array( 'status' => 'closed' ) );
		$o->binned  = self::post( 'forum', 'Binned', 0, $in( 'trash' ) );
		$o->cut_off = self::post( 'forum', 'Cut off', $o->binned );

		$o->topic   = self::post( 'topic', 'Same title', $o->help, array( 'post_content' => "Use `<b>` here.\n\nSee https://example.com/?a=1&amp;b=2" ), array( 'subscription' => $o->member2 ) );
		$o->twin    = self::post( 'topic', 'Same title', $o->setup, $in( 'closed' ), array( 'favorite' => $o->member ) );
		$o->tokyo   = self::post(
			'topic',
			'東京の天気',
			$o->help,
			$by( 0 ),
			array(
				'anonymous_name'  => 'Zoë &amp; Co',
				'anonymous_email' => 'zoe@example.org',
				'author_ip'       => '192.0.2.7',
			)
		);
		$o->waiting = self::post(
			'topic',
			'Waiting',
			$o->help,
			$in( 'pending' ) + array(
				'post_name'     => '',
				'post_date_gmt' => '0000-00-00 00:00:00',
			)
		);
		$o->locked  = self::post( 'topic', 'Password', $o->help, array( 'post_password' => 'x' ) );
		$o->inner   = self::post( 'topic', 'For members', $o->deep );
		$o->secret  = self::post( 'topic', 'Staff secret', $o->hidden );
		$o->old     = self::post( 'topic', 'In a closed forum', $o->search );
		$o->lost    = self::post( 'topic', 'Lost', 999999 );
		$o->spam    = self::post( 'topic', 'Buy now', $o->help, $in( 'spam' ), array( 'subscription' => $o->member ) );
		$o->trash   = self::post( 'topic', 'Oops', $o->help, $in( 'trash' ) );

		$o->first   = self::post( 'reply', 'First', $o->topic, $on( '2020-05-02' ) + $by( $o->member2 ) );
		$o->answer  = self::post( 'reply', 'Answer', $o->topic, $on( '2020-05-03' ) + $by( 999999 ), array( 'reply_to' => $o->first ) );
		$o->early   = self::post( 'reply', 'Early', $o->topic, $on( '2019-01-01' ) );
		$o->held    = self::post( 'reply', 'Held', $o->topic, $in( 'pending' ) + $by( $o->blocked ) );
		$o->whisper = self::post( 'reply', 'Whisper', $o->secret );
		self::post( 'reply', 'Pills', $o->topic, $in( 'spam' ) );
		self::post( 'reply', 'Never mind', $o->topic, $in( 'trash' ) );
		self::post( 'reply', 'Under spam', $o->spam );
		self::post( 'reply', 'Under nothing', 999999 );

		add_post_meta( $o->help, '_bbp_sticky_topics', array( $o->topic ) );
		update_option( '_bbp_super_sticky_topics', array( $o->twin ) );
		add_post_meta( $o->topic, '_bbp_subscription', 999999 );
		add_user_meta( $o->member2, "{$wpdb->prefix}_bbp_subscriptions", "{$o->topic},{$o->twin},999999" );
		add_user_meta( $o->member, "{$wpdb->prefix}_bbp_forum_subscriptions", "{$o->setup}" );
		add_user_meta( $o->member2, "{$wpdb->prefix}_bbp_favorites", "{$o->tokyo}," );
		self::tag( 'C++', 'c', $o->topic, $o->twin );
		self::tag( 'Q&A', 'qa', $o->topic );
		self::tag( 'Layoffs', 'layoffs', $o->secret );
		self::tag( 'Cheap', 'cheap', $o->spam );

		return $o;
	}
}
