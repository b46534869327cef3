import type { RouteTable } from 'turnout/container'
import { EntriesController } from './entries-controller.ts'

export const routes = [
  { path: '/about', name: 'about', view: 'about', data: { title: 'About' }, cache: 60 },
  {
    name: 'entries',
    controller: EntriesController,
    routes: [
      { path: '/', name: 'list', action: 'list' },
      {
        path: '/',
        methods: 'POST',
        name: 'create',
        action: 'create',
        middleware: [['rateLimit', { limit: 20 }]],
      },
      {
        prefix: '/entries/:id<int>',
        middleware: ['entry'],
        routes: [
          { path: '/', name: 'edit', action: 'edit' },
          { path: '/', methods: 'PUT', name: 'update', action: 'update' },
          { path: '/', methods: 'DELETE', name: 'remove', action: 'remove' },
        ],
      },
    ],
  },
] as const satisfies RouteTable
