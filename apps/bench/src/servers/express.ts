import express, { type RequestHandler } from 'express'
import { announce, folder, host, OTHER_ROUTES, port, setup, userOf } from '../http/brief.ts'

const app = express().disable('x-powered-by')

const label: RequestHandler = (_req, res, next) => {
  res.setHeader('x-served-by', 'bench')
  next()
}
const signedIn: RequestHandler = (req, res, next) =>
  req.headers.authorization ? next() : res.status(401).end()
const loadRole: RequestHandler = async (_req, res, next) => {
  res.locals.role = await Promise.resolve('admin')
  next()
}
const sendUser: RequestHandler = (req, res) => res.json(userOf(String(req.params.id)))

// Express tries routes in order, so those that are measured come first.
if (setup === 'api') {
  app.disable('etag')
  app.get('/users/:id', sendUser)
  app.post('/notes', express.json(), (req, res) => res.json({ note: req.body }))
  app.get('/guarded/:id', label, signedIn, loadRole, sendUser)
} else app.use(express.static(folder))
for (const path of OTHER_ROUTES) app.get(path, (_req, res) => res.json({}))
if (setup !== 'api') app.use((_req, res) => res.sendFile('index.html', { root: folder }))
app.listen(port, host, announce)
