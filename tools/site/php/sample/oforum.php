<?php
/** A small community around a made-up hiking app. */

( static function (): void {
	$room = static fn( string $name, string $icon, string $color, string $description, array $more = array()): int => local_site_call( 'admin', 'POST', '/oforum/v1/rooms', compact( 'name', 'icon', 'color', 'description' ) + $more )['id'];

	/** Posts as a member, some hours ago. */
	$post   = static function ( string $login, float $hours, string $route, array $body ): int {
		$id = local_site_call( $login, 'POST', "/oforum/v1/{$route}", $body )['id'];
		$at = gmdate( 'Y-m-d H:i:s', time() - (int) ( $hours * HOUR_IN_SECONDS ) );
		wp_update_post(
			array(
				'ID'            => $id,
				'post_date'     => get_date_from_gmt( $at ),
				'post_date_gmt' => $at,
			)
		);

		return $id;
	};
	$thread = static fn( string $login, float $hours, int $room_id, string $type, string $title, string $content): int => $post( $login, $hours, 'threads', compact( 'room_id', 'type', 'title', 'content' ) );
	$reply  = static fn( string $login, float $hours, int $thread_id, string $content, int $parent_id = 0): int => $post( $login, $hours, 'replies', compact( 'thread_id', 'content', 'parent_id' ) );
	$react  = static function ( string $field, int $id, string $emoji, string ...$logins ): void {
		foreach ( $logins as $login ) {
			local_site_call(
				$login,
				'POST',
				'/oforum/v1/reactions',
				array(
					$field  => $id,
					'emoji' => $emoji,
				)
			);
		}
	};

	$news    = $room( 'Announcements', '📣', '#F59E0B', 'Releases, and news about this community.', array( 'who_can_start' => 'moderators' ) );
	$general = $room( 'General', '💬', '#38BDF8', 'Say hello, and talk about anything outdoors.' );
	$help    = $room( 'Help', '🧭', '#22C55E', 'Stuck? Ask here, and accept the answer that worked.' );
	$api     = $room( 'Developers', '🛠️', '#6366F1', 'The API, exports and integrations.', array( 'parent_id' => $help ) );
	$trips   = $room( 'Trip reports', '🏔️', '#EC4899', 'Where you went, and what you would do differently.' );
	$ideas   = $room( 'Ideas', '💡', '#14B8A6', 'What should the app do next?' );
	$lounge  = $room( 'Members’ lounge', '☕', '#A855F7', 'Meet-ups and shared rides. Guests cannot see this room.', array( 'visibility' => 'members' ) );

	$id = $thread( 'admin', 400, $news, 'announcement', 'Welcome! Start here', '<p>This is the place to swap routes, ask for help and shape the app.</p><h3>Three house rules</h3><ol><li>Be kind. Everyone was new once.</li><li>Search before you ask.</li><li>Leave no trace, here as on the trail.</li></ol>' );
	local_site_call(
		'admin',
		'PUT',
		"/oforum/v1/threads/{$id}",
		array(
			'sticky' => true,
			'closed' => true,
		)
	);
	$react( 'thread_id', $id, '❤️', 'member', 'member2', 'manager' );

	$id = $thread( 'admin', 70, $news, 'announcement', 'Version 2.4 brings offline maps', '<p>Download a region before you leave, and the map works with <strong>no signal at all</strong>.</p><ul><li>Contour lines every 10 m</li><li>Half the battery use while recording</li></ul>' );
	$reply( 'member', 66, $id, 'Tried it in a valley with no reception. It never missed a turn.' );
	$react( 'thread_id', $id, '🔥', 'member', 'member2' );

	$id     = $thread( 'member', 30, $help, 'question', 'Why does my track stop when the screen is off?', '<p>Recording works while I look at the phone. Once it is in my pocket, the track becomes one straight line to wherever I next unlock it.</p><p>Location is set to <em>Always</em>. What am I missing?</p>' );
	$guess  = $reply( 'member2', 29, $id, 'I had the same last spring. Is battery saver on?' );
	$answer = $reply( 'manager', 27, $id, '<p>That is the likely cause: the system pauses the app to save power.</p><ol><li>Open <strong>Settings → Apps → Battery</strong>.</li><li>Choose <strong>Unrestricted</strong>.</li><li>Start a new recording.</li></ol>', $guess );
	$reply( 'member', 3, $id, 'That fixed it: 14 km today without a gap. Thank you, @manager!', $answer );
	local_site_call( 'member', 'PUT', "/oforum/v1/threads/{$id}/solution", array( 'reply_id' => $answer ) );
	$react( 'reply_id', $answer, '👍', 'member', 'member2', 'admin' );
	$react( 'reply_id', $answer, '💡', 'member2' );

	$id = $thread( 'member2', 20, $api, 'question', 'Reading elevation from an exported GPX file', "<p>I want the total climb of each export. This counts far too much:</p><pre><code>const climb = points\n  .map( ( p, i ) =&gt; p.ele - ( points[ i - 1 ] ?? p ).ele )\n  .filter( ( step ) =&gt; step &gt; 0 )\n  .reduce( ( sum, step ) =&gt; sum + step, 0 );</code></pre>" );
	$reply( 'admin', 18, $id, '<p>GPS height jitters by a few metres. Ignore a change in <code>ele</code> until it passes about 5 m.</p>' );

	$id = $thread( 'member2', 50, $trips, 'showcase', 'Three days on the ridge, hut to hut', '<p>48 km, 3,100 m of climb and one thunderstorm.</p><blockquote><p>Start early, and be off the top by two.</p></blockquote><p>The best advice I got, and the one I ignored on day two.</p>' );
	$reply( 'member', 44, $id, 'This is on my list for September. Was there water between the huts?' );
	$reply( 'member2', 6, $id, 'One spring, about halfway through the second day. Carry two litres.' );
	$react( 'thread_id', $id, '🔥', 'member', 'admin' );

	$id = $thread( 'member', 9, $general, 'discussion', 'The one thing in your pack that you would never leave out', 'Mine is a spare pair of dry socks. Yours?' );
	$reply( 'manager', 8, $id, 'A paper map. Yes, I know where I work.' );
	$react( 'reply_id', $reply( 'member2', 0.4, $id, 'A flask of coffee for the summit ☕' ), '😂', 'member' );

	$id = $post(
		'manager',
		2,
		'threads',
		array(
			'room_id' => $ideas,
			'title'   => 'What should we build next?',
			'content' => 'We have time for one of these before spring.',
			'tags'    => array( 'roadmap' ),
			'poll'    => array( 'options' => array( 'Watch app', 'Group tracking', 'Weather along the route' ) ),
		)
	);
	foreach ( array(
		'member'  => 2,
		'member2' => 2,
		'admin'   => 0,
	) as $login => $choice ) {
		local_site_call( $login, 'PUT', "/oforum/v1/threads/{$id}/ballot", array( 'choices' => array( $choice ) ) );
	}

	$thread( 'member2', 12, $ideas, 'discussion', 'Show sunset time along the route', 'Knowing where I will be when the light goes would change how I plan winter walks.' );
	$thread( 'member', 24, $lounge, 'discussion', 'Two free seats for Saturday’s walk', 'Leaving from the station at seven. Reply if you would like a lift.' );
} )();
